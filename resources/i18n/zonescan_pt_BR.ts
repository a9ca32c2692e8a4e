<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="pt_BR">
  <extra-origin>Machine-made by a language model. No person has reviewed it.</extra-origin>
  <context>
    <name>ZoneScan</name>
    <message>
      <source>"{baseline}" is not a whole number in these features: {names}. The Bernoulli model counts people. Round the values, or use the Poisson model.</source>
      <translation>"{baseline}" não é um número inteiro nestas feições: {names}. O modelo de Bernoulli conta pessoas. Arredonde os valores ou use o modelo de Poisson.</translation>
    </message>
    <message>
      <source>"{cases}" adds up to more than "{baseline}". Check that the two fields are not swapped.</source>
      <translation>"{cases}" soma mais que "{baseline}". Verifique se os dois campos não estão trocados.</translation>
    </message>
    <message>
      <source>"{cases}" adds up to {total}. With so few cases, rounding that total for the random maps can make a p-value far too small. Round the cases to whole numbers.</source>
      <translation>"{cases}" soma {total}. Com tão poucos casos, arredondar esse total nos mapas aleatórios pode deixar um valor-p pequeno demais. Arredonde os casos para números inteiros.</translation>
    </message>
    <message>
      <source>"{cases}" equals "{baseline}" everywhere. Check the chosen fields.</source>
      <translation>"{cases}" é igual a "{baseline}" em todo o mapa. Verifique os campos escolhidos.</translation>
    </message>
    <message>
      <source>"{cases}" has fractions. They are kept as they are; the random maps have the total rounded to {total}.</source>
      <translation>"{cases}" tem frações. Elas são mantidas; nos mapas aleatórios o total é arredondado para {total}.</translation>
    </message>
    <message>
      <source>"{cases}" is above "{baseline}" in these features: {names}. Under the Bernoulli model the population includes the cases. Correct the values, or use the Poisson model.</source>
      <translation>"{cases}" supera "{baseline}" nestas feições: {names}. No modelo de Bernoulli, a população inclui os casos. Corrija os valores ou use o modelo de Poisson.</translation>
    </message>
    <message>
      <source>"{cases}" looks like a numbering of the features. Check the chosen fields.</source>
      <translation>"{cases}" parece uma numeração das feições. Verifique os campos escolhidos.</translation>
    </message>
    <message>
      <source>"{cases}" looks like a rate. The scan needs counts of cases: with a rate its p-values are wrong.</source>
      <translation>"{cases}" parece uma taxa. A varredura precisa de contagens de casos: com uma taxa, os valores-p ficam errados.</translation>
    </message>
    <message>
      <source>"{field}" adds up to {sum}, but the total row says {total}. Check for missing rows.</source>
      <translation>"{field}" soma {sum}, mas a linha de total diz {total}. Verifique se faltam linhas.</translation>
    </message>
    <message>
      <source>"{field}" has suppressed values, which are never guessed: {cells}. Put in the true counts, or empty those cells to leave their regions out.</source>
      <translation>"{field}" tem valores suprimidos, que nunca são estimados: {cells}. Informe as contagens reais, ou esvazie essas células para excluir suas regiões.</translation>
    </message>
    <message>
      <source>"{field}" has values that are not numbers: {cells}. Correct or empty them, check the decimal mark (DECIMAL), or choose another field.</source>
      <translation>"{field}" tem valores que não são números: {cells}. Corrija-os ou esvazie-os, verifique o separador decimal (DECIMAL) ou escolha outro campo.</translation>
    </message>
    <message>
      <source>"{field}" is missing in a row of these regions, so they get no value: {names}.</source>
      <translation>Falta "{field}" em uma linha destas regiões, que por isso ficam sem valor: {names}.</translation>
    </message>
    <message>
      <source>"{field}" is negative in these features: {names}. Correct the values; if they are a code for no data, set them to NULL.</source>
      <translation>"{field}" é negativo nestas feições: {names}. Corrija os valores; se forem um código de dado ausente, defina-os como NULL.</translation>
    </message>
    <message>
      <source>"{field}" is negative or infinite in these rows: {rows}. Correct them, or empty them if they mean no data.</source>
      <translation>"{field}" é negativo ou infinito nestas linhas: {rows}. Corrija-as, ou deixe-as vazias se indicam dado ausente.</translation>
    </message>
    <message>
      <source>"{field}" is too large to be a count in these features: {names}. Correct the values.</source>
      <translation>"{field}" é grande demais para ser uma contagem nestas feições: {names}. Corrija os valores.</translation>
    </message>
    <message>
      <source>"{field}" mixes decimal points and decimal commas: {cells}. Write its numbers in one way.</source>
      <translation>"{field}" mistura ponto e vírgula como separador decimal: {cells}. Escreva os números de um só modo.</translation>
    </message>
    <message>
      <source>"{field}" must be 1 in the cluster and 0 or empty outside it. Correct these features: {names}.</source>
      <translation>"{field}" deve ser 1 no cluster e 0 ou vazio fora dele. Corrija estas feições: {names}.</translation>
    </message>
    <message>
      <source>"{field}" must hold numbers, with one entry for each feature.</source>
      <translation>"{field}" deve conter números, um para cada feição.</translation>
    </message>
    <message>
      <source>"{field}" numbers the features, and counts nothing. Choose the field that holds the cases (CASES).</source>
      <translation>"{field}" numera as feições e não conta nada. Escolha o campo com os casos (CASES).</translation>
    </message>
    <message>
      <source>1 region</source>
      <translation>1 região</translation>
    </message>
    <message>
      <source>1 significant cluster</source>
      <translation>1 cluster significativo</translation>
    </message>
    <message>
      <source>1,000.5</source>
      <translation>1.000,5</translation>
    </message>
    <message>
      <source>A cluster could hold at most {percent}% of the expected cases.</source>
      <translation>Um cluster podia conter no máximo {percent}% dos casos esperados.</translation>
    </message>
    <message>
      <source>A cluster could hold at most {percent}% of the population.</source>
      <translation>Um cluster podia conter no máximo {percent}% da população.</translation>
    </message>
    <message>
      <source>A combined scan takes only scans with a single score. Leave out Pareto and combined scans.</source>
      <translation>Uma varredura combinada só aceita varreduras de escore único. Retire as de Pareto e as combinadas.</translation>
    </message>
    <message>
      <source>A dash in place of a number means</source>
      <translation>Um traço no lugar de um número significa</translation>
    </message>
    <message>
      <source>A genetic algorithm seeks the zone with the highest likelihood ratio times regularity to the power of the penalty.</source>
      <translation>Um algoritmo genético busca a zona com o maior produto da razão de verossimilhança pela regularidade elevada à penalização.</translation>
    </message>
    <message>
      <source>A list of cases gives no population for the regions with no case: {names}. Leaving them out would bias a scan. Clear POPULATION, and use a population field of the map.</source>
      <translation>Uma lista de casos não informa a população das regiões sem casos: {names}. Excluí-las enviesaria a varredura. Limpe POPULATION e use um campo de população do mapa.</translation>
    </message>
    <message>
      <source>A power study draws its maps by chance alone. Turn VARIATION off.</source>
      <translation>Um estudo de poder sorteia os seus mapas só pelo acaso. Desligue VARIATION.</translation>
    </message>
    <message>
      <source>A quotation mark that opens near line {line} of the table is never closed. Remove it, or close it.</source>
      <translation>Aspas abertas perto da linha {line} da tabela nunca são fechadas. Remova-as ou feche-as.</translation>
    </message>
    <message>
      <source>Add a layer of regions with cases and population to the project, or press 'Load example'.</source>
      <translation>Adicione ao projeto uma camada de regiões com casos e população, ou clique em 'Carregar exemplo'.</translation>
    </message>
    <message>
      <source>Add links</source>
      <translation>Somar ligações</translation>
    </message>
    <message>
      <source>Add this zone as a layer</source>
      <translation>Adicionar esta zona como camada</translation>
    </message>
    <message>
      <source>Added by you</source>
      <translation>Incluída por você</translation>
    </message>
    <message>
      <source>Allow for extra variation</source>
      <translation>Considerar a variação extra</translation>
    </message>
    <message>
      <source>As in SaTScan: circles, and ellipses up to five times as long as they are wide, at many angles.</source>
      <translation>Como no SaTScan: círculos, e elipses até cinco vezes mais longas que largas, em vários ângulos.</translation>
    </message>
    <message>
      <source>Attainment p</source>
      <translation>p de alcance</translation>
    </message>
    <message>
      <source>Attainment p-values were adjusted for the choice of the front's most extreme point, on the same replications.</source>
      <translation>Os valores-p de alcance foram ajustados, nas mesmas replicações, pela escolha do ponto mais extremo da fronteira.</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>Automática</translation>
    </message>
    <message>
      <source>Automatic (any shape)</source>
      <translation>Automática (qualquer forma)</translation>
    </message>
    <message>
      <source>Bernoulli</source>
      <translation>Bernoulli</translation>
    </message>
    <message>
      <source>Break {count}</source>
      <translation>Limite {count}</translation>
    </message>
    <message>
      <source>But rates vary between regions more than chance explains, so this may be a false alarm.</source>
      <translation>Mas as taxas variam entre as regiões mais do que o acaso explica; pode ser um alarme falso.</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <source>Cases</source>
      <translation>Casos</translation>
    </message>
    <message>
      <source>Cases / expected</source>
      <translation>Casos / esperados</translation>
    </message>
    <message>
      <source>Cases on each simulated map</source>
      <translation>Casos em cada mapa simulado</translation>
    </message>
    <message>
      <source>Centre's x, in place of the centroid</source>
      <translation>x do centro, no lugar do centroide</translation>
    </message>
    <message>
      <source>Centre's y, in place of the centroid</source>
      <translation>y do centro, no lugar do centroide</translation>
    </message>
    <message>
      <source>Centres need both X_FIELD and Y_FIELD. Choose both, or neither.</source>
      <translation>Os centros precisam de X_FIELD e Y_FIELD. Escolha os dois ou nenhum.</translation>
    </message>
    <message>
      <source>Chance alone</source>
      <translation>Só o acaso</translation>
    </message>
    <message>
      <source>Chance of a mutation</source>
      <translation>Probabilidade de mutação</translation>
    </message>
    <message>
      <source>Charts</source>
      <translation>Gráficos</translation>
    </message>
    <message>
      <source>Charts need the Python library matplotlib, which this QGIS lacks.</source>
      <translation>Os gráficos precisam da biblioteca Python matplotlib, que falta neste QGIS.</translation>
    </message>
    <message>
      <source>Checking for extra variation</source>
      <translation>Verificando se há variação extra</translation>
    </message>
    <message>
      <source>Choose Python…</source>
      <translation>Escolher Python…</translation>
    </message>
    <message>
      <source>Choose a layer, its cases, and its population or expected cases. Everything else has a sound default.</source>
      <translation>Escolha uma camada, seus casos e sua população ou casos esperados. Todo o resto tem um padrão adequado.</translation>
    </message>
    <message>
      <source>Choose a population field (POPULATION) or a field of expected cases (EXPECTED).</source>
      <translation>Escolha um campo de população (POPULATION) ou de casos esperados (EXPECTED).</translation>
    </message>
    <message>
      <source>Choose the field that holds the cases (CASES).</source>
      <translation>Escolha o campo com os casos (CASES).</translation>
    </message>
    <message>
      <source>Choose the fields that hold the cases and the population.</source>
      <translation>Escolha os campos com os casos e a população.</translation>
    </message>
    <message>
      <source>Choose the program python3, or python.exe</source>
      <translation>Escolha o programa python3, ou python.exe</translation>
    </message>
    <message>
      <source>Circles, ellipses and a genetic search, with one p-value for all. Slow on large maps.</source>
      <translation>Círculos, elipses e uma busca genética, com um só valor-p. Lenta em mapas grandes.</translation>
    </message>
    <message>
      <source>Circular scan</source>
      <translation>Varredura circular</translation>
    </message>
    <message>
      <source>Click a point, or use the arrow keys, to see its zone.</source>
      <translation>Clique em um ponto, ou use as setas, para ver a zona.</translation>
    </message>
    <message>
      <source>Cluster</source>
      <translation>Cluster</translation>
    </message>
    <message>
      <source>Cluster membership</source>
      <translation>Regiões dos clusters</translation>
    </message>
    <message>
      <source>Cluster {rank} was found by: {scan}.</source>
      <translation>O cluster {rank} foi encontrado por: {scan}.</translation>
    </message>
    <message>
      <source>Cluster {rank}: {zone}.</source>
      <translation>Cluster {rank}: {zone}.</translation>
    </message>
    <message>
      <source>Cluster's p-value</source>
      <translation>Valor-p do cluster</translation>
    </message>
    <message>
      <source>Clusters</source>
      <translation>Clusters</translation>
    </message>
    <message>
      <source>Cohesion</source>
      <translation>Coesão</translation>
    </message>
    <message>
      <source>Column of cases (empty: each row is one case)</source>
      <translation>Coluna de casos (vazia: cada linha é um caso)</translation>
    </message>
    <message>
      <source>Column of population</source>
      <translation>Coluna de população</translation>
    </message>
    <message>
      <source>Column with the region's name or code</source>
      <translation>Coluna com o nome ou código da região</translation>
    </message>
    <message>
      <source>Columns of strata, with commas between them</source>
      <translation>Colunas de estratos, separadas por vírgulas</translation>
    </message>
    <message>
      <source>Combined</source>
      <translation>Combinada</translation>
    </message>
    <message>
      <source>Comma, as in 1.234,5</source>
      <translation>Vírgula, como em 1.234,5</translation>
    </message>
    <message>
      <source>Compactness</source>
      <translation>Compacidade</translation>
    </message>
    <message>
      <source>Compiling (first run only)</source>
      <translation>Compilando (só na primeira vez)</translation>
    </message>
    <message>
      <source>Compiling the default scan, which takes about a minute, once</source>
      <translation>Compilando a varredura padrão, o que leva cerca de um minuto, uma só vez</translation>
    </message>
    <message>
      <source>Copy as Python</source>
      <translation>Copiar em Python</translation>
    </message>
    <message>
      <source>Counting false alarms</source>
      <translation>Contando alarmes falsos</translation>
    </message>
    <message>
      <source>Counts from a table</source>
      <translation>Contagens de uma tabela</translation>
    </message>
    <message>
      <source>Dashes in "{field}" read as zero: {count}. If they mean no data, set DASH.</source>
      <translation>Traços em "{field}" lidos como zero: {count}. Se indicam dado ausente, defina DASH.</translation>
    </message>
    <message>
      <source>Decimal mark of numbers in text</source>
      <translation>Separador decimal de números em texto</translation>
    </message>
    <message>
      <source>Detached parts were joined to their nearest region: {links}.</source>
      <translation>Partes isoladas foram ligadas à região mais próxima: {links}.</translation>
    </message>
    <message>
      <source>Detect</source>
      <translation>Detectar</translation>
    </message>
    <message>
      <source>Differences between regions</source>
      <translation>Diferenças entre as regiões</translation>
    </message>
    <message>
      <source>Dispersion</source>
      <translation>Dispersão</translation>
    </message>
    <message>
      <source>Downloading the libraries</source>
      <translation>Baixando as bibliotecas</translation>
    </message>
    <message>
      <source>Drag the lines, or type the breaks. The map follows.</source>
      <translation>Arraste as linhas ou digite os limites. O mapa acompanha.</translation>
    </message>
    <message>
      <source>Draws a line between every two regions that the scans take for neighbours. Joined islands are dashed.</source>
      <translation>Desenha uma linha entre cada par de regiões que as varreduras consideram vizinhas. As ligações de ilhas são tracejadas.</translation>
    </message>
    <message>
      <source>Each point is a zone that no other beats on both strength and regularity. The blue lines judge one point alone; the p-value that decides also allows for choosing among them.</source>
      <translation>Cada ponto é uma zona que nenhuma outra supera em força e regularidade ao mesmo tempo. As linhas azuis julgam um ponto isolado; o valor-p que decide considera também a escolha entre eles.</translation>
    </message>
    <message>
      <source>Each row is one case, but "{field}" differs among the rows of: {names}. Name a CASES column, or clear POPULATION.</source>
      <translation>Cada linha é um caso, mas "{field}" varia entre as linhas de: {names}. Informe uma coluna em CASES ou limpe POPULATION.</translation>
    </message>
    <message>
      <source>Earlier runs</source>
      <translation>Execuções anteriores</translation>
    </message>
    <message>
      <source>Elliptic scan</source>
      <translation>Varredura elíptica</translation>
    </message>
    <message>
      <source>End the resampling now, and keep the intensity map as it is.</source>
      <translation>Encerra a reamostragem agora e mantém o mapa de intensidade como está.</translation>
    </message>
    <message>
      <source>Estimating the support</source>
      <translation>Estimando o suporte</translation>
    </message>
    <message>
      <source>Every region has more than {percent}% of "{field}", so no zone fits. Raise MAX_PERCENT.</source>
      <translation>Toda região tem mais de {percent}% de "{field}", então nenhuma zona cabe no limite. Aumente MAX_PERCENT.</translation>
    </message>
    <message>
      <source>Everything that ZoneScan needs is installed and works.</source>
      <translation>Tudo de que o ZoneScan precisa está instalado e funciona.</translation>
    </message>
    <message>
      <source>Expected</source>
      <translation>Esperados</translation>
    </message>
    <message>
      <source>Expected cases</source>
      <translation>Casos esperados</translation>
    </message>
    <message>
      <source>Expected cases by STRATA need both a CASES and a POPULATION column. Name them, or clear STRATA.</source>
      <translation>Casos esperados por STRATA precisam das colunas CASES e POPULATION. Informe-as ou limpe STRATA.</translation>
    </message>
    <message>
      <source>Expected cases, in place of the population</source>
      <translation>Casos esperados, no lugar da população</translation>
    </message>
    <message>
      <source>Extra variation between regions, estimated and allowed for: {percent}%.</source>
      <translation>Variação extra entre as regiões, estimada e considerada: {percent}%.</translation>
    </message>
    <message>
      <source>Extra variation can be allowed for only under the Poisson model. Change MODEL, or VARIATION.</source>
      <translation>A variação extra só pode ser considerada no modelo de Poisson. Altere MODEL ou VARIATION.</translation>
    </message>
    <message>
      <source>False-alarm rate</source>
      <translation>Taxa de alarmes falsos</translation>
    </message>
    <message>
      <source>Features left out because "{field}" is empty: {count} ({names}). If empty means zero, fill in the zeros.</source>
      <translation>Feições excluídas porque "{field}" está vazio: {count} ({names}). Se vazio significa zero, preencha os zeros.</translation>
    </message>
    <message>
      <source>Features left out because they have no geometry: {count} ({names}).</source>
      <translation>Feições excluídas por não terem geometria: {count} ({names}).</translation>
    </message>
    <message>
      <source>Field that is 1 in the cluster (empty: the selected features)</source>
      <translation>Campo que vale 1 no cluster (vazio: as feições selecionadas)</translation>
    </message>
    <message>
      <source>Find clusters…</source>
      <translation>Encontrar clusters…</translation>
    </message>
    <message>
      <source>Finding neighbours</source>
      <translation>Procurando vizinhos</translation>
    </message>
    <message>
      <source>Finding the clusters</source>
      <translation>Procurando os clusters</translation>
    </message>
    <message>
      <source>Flexible scan</source>
      <translation>Varredura flexível</translation>
    </message>
    <message>
      <source>Folder of wheels, for an offline install</source>
      <translation>Pasta de wheels, para instalar sem internet</translation>
    </message>
    <message>
      <source>For clusters that are roughly round, with ragged edges.</source>
      <translation>Para clusters quase redondos, de bordas irregulares.</translation>
    </message>
    <message>
      <source>For connected clusters of any shape, with a penalty for straggling ones.</source>
      <translation>Para clusters conexos de qualquer forma, penalizando os muito espalhados.</translation>
    </message>
    <message>
      <source>For long, fairly straight clusters, as along a valley or a coast.</source>
      <translation>Para clusters longos e mais ou menos retos, como em um vale ou no litoral.</translation>
    </message>
    <message>
      <source>For round clusters, very large maps, or results that match SaTScan's.</source>
      <translation>Para clusters redondos, mapas muito grandes ou resultados iguais aos do SaTScan.</translation>
    </message>
    <message>
      <source>For small clusters of any shape, or results that match FleXScan's.</source>
      <translation>Para clusters pequenos de qualquer forma, ou resultados iguais aos do FleXScan.</translation>
    </message>
    <message>
      <source>Found by</source>
      <translation>Encontrado por</translation>
    </message>
    <message>
      <source>Found in {low} to {high}% of the runs</source>
      <translation>Encontrada em {low} a {high}% das simulações</translation>
    </message>
    <message>
      <source>Frequency in the most likely cluster</source>
      <translation>Frequência no cluster mais verossímil</translation>
    </message>
    <message>
      <source>From</source>
      <translation>De</translation>
    </message>
    <message>
      <source>From a folder…</source>
      <translation>De uma pasta…</translation>
    </message>
    <message>
      <source>Generations</source>
      <translation>Gerações</translation>
    </message>
    <message>
      <source>Genetic scan</source>
      <translation>Varredura genética</translation>
    </message>
    <message>
      <source>Gumbel p</source>
      <translation>p de Gumbel</translation>
    </message>
    <message>
      <source>High and low rates</source>
      <translation>Taxas altas e baixas</translation>
    </message>
    <message>
      <source>High rates</source>
      <translation>Taxas altas</translation>
    </message>
    <message>
      <source>Highest score on the map</source>
      <translation>Maior escore do mapa</translation>
    </message>
    <message>
      <source>How often each region was found</source>
      <translation>Frequência com que cada região foi encontrada</translation>
    </message>
    <message>
      <source>If not set, a millionth of the map's diagonal.</source>
      <translation>Se não definida, um milionésimo da diagonal do mapa.</translation>
    </message>
    <message>
      <source>In "{field}" a dash may mean zero or no data: {rows}. Set DASH to say which.</source>
      <translation>Em "{field}", um traço pode significar zero ou dado ausente: {rows}. Defina DASH para dizer qual.</translation>
    </message>
    <message>
      <source>In "{field}" the mark may stand for thousands or for decimals: {cells}. Set the decimal mark (DECIMAL) to say which.</source>
      <translation>Em "{field}", o separador pode ser de milhares ou decimal: {cells}. Defina o separador decimal (DECIMAL) para dizer qual.</translation>
    </message>
    <message>
      <source>In no significant cluster</source>
      <translation>Em nenhum cluster significativo</translation>
    </message>
    <message>
      <source>In no zone of the front</source>
      <translation>Em nenhuma zona da fronteira</translation>
    </message>
    <message>
      <source>In {low} to {high}% of the front's zones</source>
      <translation>Em {low} a {high}% das zonas da fronteira</translation>
    </message>
    <message>
      <source>Install</source>
      <translation>Instalar</translation>
    </message>
    <message>
      <source>Install libraries</source>
      <translation>Instalar bibliotecas</translation>
    </message>
    <message>
      <source>Installed: {names}, on {python}.</source>
      <translation>Instalado: {names}, no {python}.</translation>
    </message>
    <message>
      <source>Intensity</source>
      <translation>Intensidade</translation>
    </message>
    <message>
      <source>Intensity bounds</source>
      <translation>Limites de intensidade</translation>
    </message>
    <message>
      <source>Intensity q</source>
      <translation>Intensidade q</translation>
    </message>
    <message>
      <source>Intensity shows how firmly a region belongs to the strongest cluster. It is not a probability, and not a test.</source>
      <translation>A intensidade mostra quão firmemente uma região pertence ao cluster mais forte. Não é uma probabilidade nem um teste.</translation>
    </message>
    <message>
      <source>Intensity so far</source>
      <translation>Intensidade até agora</translation>
    </message>
    <message>
      <source>Invalid polygons repaired for the analysis: {count} ({names}). The layer is unchanged.</source>
      <translation>Polígonos inválidos corrigidos para a análise: {count} ({names}). A camada não foi alterada.</translation>
    </message>
    <message>
      <source>Islands joined to their nearest region: {count}.</source>
      <translation>Ilhas ligadas à região mais próxima: {count}.</translation>
    </message>
    <message>
      <source>It considers every connected zone among each region's nearest. Each further neighbour doubles their number. The restricted form admits only regions that stand out by themselves, and copes with 30 or more.</source>
      <translation>Considera toda zona conexa entre as regiões mais próximas de cada uma. Cada vizinho a mais dobra o número de zonas. A forma restrita só admite regiões que se destacam sozinhas, e dá conta de 30 ou mais.</translation>
    </message>
    <message>
      <source>It keeps every zone that no other beats on both strength and regularity: the Pareto front. A region's Pareto frequency is the share of those zones that hold it. The p-value allows for choosing the best of them.</source>
      <translation>Guarda toda zona que nenhuma outra supera em força e regularidade ao mesmo tempo: a fronteira de Pareto. A frequência de Pareto de uma região é a proporção dessas zonas que a contêm. O valor-p leva em conta a escolha da melhor delas.</translation>
    </message>
    <message>
      <source>It runs several scans on the same random maps and allows for having tried them all, so a p-value of 0.05 still means 5%. The result says which scan found each cluster.</source>
      <translation>Executa várias varreduras nos mesmos mapas aleatórios e leva em conta ter tentado todas, de modo que um valor-p de 0,05 ainda significa 5%. O resultado diz qual varredura encontrou cada cluster.</translation>
    </message>
    <message>
      <source>It uses QGIS's own Python where that can load them, and else looks for another. On a Mac it usually needs another, such as the one from python.org.</source>
      <translation>Usa o Python do próprio QGIS quando ele consegue carregá-las; senão, procura outro. No Mac, em geral é preciso outro, como o de python.org.</translation>
    </message>
    <message>
      <source>It weighs the evidence of about a thousand zones of every shape around each region, in place of the best zone's alone. Then it draws the cluster region by region.</source>
      <translation>Pondera a evidência de cerca de mil zonas de todas as formas em torno de cada região, e não só a da melhor zona. Depois desenha o cluster região por região.</translation>
    </message>
    <message>
      <source>Iterations</source>
      <translation>Iterações</translation>
    </message>
    <message>
      <source>Its fields "from" and "to" hold region names or codes. The Neighbours tool writes such a table.</source>
      <translation>Os campos "from" e "to" contêm nomes ou códigos de regiões. A ferramenta Vizinhos grava uma tabela assim.</translation>
    </message>
    <message>
      <source>Join islands to their nearest region</source>
      <translation>Ligar ilhas à região mais próxima</translation>
    </message>
    <message>
      <source>Joined island</source>
      <translation>Ilha ligada</translation>
    </message>
    <message>
      <source>Joins a table (CSV, TSV, XLSX, ODS, DBF or a layer) to a map, and gives each region its cases, population and expected cases. Type the columns' names as the table's header has them.</source>
      <translation>Une uma tabela (CSV, TSV, XLSX, ODS, DBF ou uma camada) a um mapa e dá a cada região seus casos, população e casos esperados. Digite os nomes das colunas como estão no cabeçalho.</translation>
    </message>
    <message>
      <source>Keys matched {how}: {count}, such as "{key}" to "{name}".</source>
      <translation>Chaves associadas {how}: {count}, como "{key}" a "{name}".</translation>
    </message>
    <message>
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <source>Kulldorff's scan: circles grow around each region's centre. Neighbours matter only for smoothing.</source>
      <translation>A varredura de Kulldorff: círculos crescem em torno do centro de cada região. Os vizinhos só importam para a suavização.</translation>
    </message>
    <message>
      <source>LINKS_MODE says to use only the links table, but there is none. Choose LINKS, or change the mode.</source>
      <translation>LINKS_MODE manda usar só a tabela de ligações, mas não há nenhuma. Escolha LINKS ou mude o modo.</translation>
    </message>
    <message>
      <source>LLR of the most likely cluster</source>
      <translation>LLR do cluster principal</translation>
    </message>
    <message>
      <source>Largest cluster, % of the population</source>
      <translation>Maior cluster, em % da população</translation>
    </message>
    <message>
      <source>Largest radius, km (0: no limit)</source>
      <translation>Maior raio, km (0: sem limite)</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Camada</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>Camadas</translation>
    </message>
    <message>
      <source>Line {line} of the table has more cells than its header. A name or number there may hold the separator: put it in quotes, or save the table as XLSX.</source>
      <translation>A linha {line} da tabela tem mais células que o cabeçalho. Um nome ou número ali pode conter o separador: coloque-o entre aspas ou salve a tabela como XLSX.</translation>
    </message>
    <message>
      <source>Lines with no ids of this map join the regions at their ends: {links}.</source>
      <translation>Linhas sem identificadores deste mapa ligam as regiões de suas pontas: {links}.</translation>
    </message>
    <message>
      <source>Links</source>
      <translation>Ligações</translation>
    </message>
    <message>
      <source>Links between neighbours: {count}.</source>
      <translation>Ligações entre vizinhos: {count}.</translation>
    </message>
    <message>
      <source>Links table</source>
      <translation>Tabela de ligações</translation>
    </message>
    <message>
      <source>Links were ignored because the map, or its selection, has no such ID_FIELD values: {names}.</source>
      <translation>Ligações foram ignoradas porque o mapa, ou a seleção, não tem estes valores de ID_FIELD: {names}.</translation>
    </message>
    <message>
      <source>Load example</source>
      <translation>Carregar exemplo</translation>
    </message>
    <message>
      <source>Log likelihood ratio</source>
      <translation>Log da razão de verossimilhança</translation>
    </message>
    <message>
      <source>Look for</source>
      <translation>Procurar</translation>
    </message>
    <message>
      <source>Looking at the layer…</source>
      <translation>Examinando a camada…</translation>
    </message>
    <message>
      <source>Looking for a Python</source>
      <translation>Procurando um Python</translation>
    </message>
    <message>
      <source>Low rates</source>
      <translation>Taxas baixas</translation>
    </message>
    <message>
      <source>Making the layers</source>
      <translation>Criando as camadas</translation>
    </message>
    <message>
      <source>Making the report</source>
      <translation>Criando o relatório</translation>
    </message>
    <message>
      <source>Malvão's particle swarm: it starts from circles, and reshapes each toward the best zone near it.</source>
      <translation>O enxame de partículas de Malvão: parte de círculos e molda cada um na direção da melhor zona próxima.</translation>
    </message>
    <message>
      <source>Maps</source>
      <translation>Mapas</translation>
    </message>
    <message>
      <source>Marshall's local empirical Bayes rates. Use them where many regions have no cases.</source>
      <translation>Taxas bayesianas empíricas locais de Marshall. Use-as quando muitas regiões não têm casos.</translation>
    </message>
    <message>
      <source>Match keys exactly</source>
      <translation>Exigir chaves idênticas</translation>
    </message>
    <message>
      <source>Measure of regularity</source>
      <translation>Medida de regularidade</translation>
    </message>
    <message>
      <source>Measuring distances</source>
      <translation>Medindo distâncias</translation>
    </message>
    <message>
      <source>Members</source>
      <translation>Membros</translation>
    </message>
    <message>
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Moderate</source>
      <translation>Moderada</translation>
    </message>
    <message>
      <source>More give a more thorough search. 0 is the greedy scan.</source>
      <translation>Mais gerações dão uma busca mais completa. 0 é a varredura gulosa.</translation>
    </message>
    <message>
      <source>More settings</source>
      <translation>Mais opções</translation>
    </message>
    <message>
      <source>More settings ({count} changed)</source>
      <translation>Mais opções (alteradas: {count})</translation>
    </message>
    <message>
      <source>Most clusters to report</source>
      <translation>Máximo de clusters a relatar</translation>
    </message>
    <message>
      <source>Most likely cluster</source>
      <translation>Cluster mais verossímil</translation>
    </message>
    <message>
      <source>Most processor threads (0: all)</source>
      <translation>Máximo de threads do processador (0: todas)</translation>
    </message>
    <message>
      <source>Most regions have no neighbour. If there are gaps between the polygons, raise the tolerance (TOLERANCE); the Neighbours tool draws the links.</source>
      <translation>A maioria das regiões não tem vizinhos. Se há frestas entre os polígonos, aumente a tolerância (TOLERANCE); a ferramenta Vizinhos desenha as ligações.</translation>
    </message>
    <message>
      <source>Most regions in a cluster (0: each scan's default)</source>
      <translation>Máximo de regiões por cluster (0: o padrão de cada varredura)</translation>
    </message>
    <message>
      <source>Most regions in a cluster (0: no limit)</source>
      <translation>Máximo de regiões por cluster (0: sem limite)</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Nomes</translation>
    </message>
    <message>
      <source>Nearest regions to search among (K)</source>
      <translation>Regiões mais próximas a considerar (K)</translation>
    </message>
    <message>
      <source>Neighbours</source>
      <translation>Vizinhos</translation>
    </message>
    <message>
      <source>Never found</source>
      <translation>Nunca encontrada</translation>
    </message>
    <message>
      <source>Never in the cluster</source>
      <translation>Nunca no cluster</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <source>No CASES column is named, so each row counts as one case.</source>
      <translation>Nenhuma coluna foi informada em CASES, então cada linha conta como um caso.</translation>
    </message>
    <message>
      <source>No Python here can run ZoneScan's engine. Install Python 3.13 with pip, from python.org or your system's packages, and then press 'Install' again. If you have a Python already, point to it with 'Choose Python…' (PYTHON).</source>
      <translation>Nenhum Python daqui consegue executar o motor do ZoneScan. Instale o Python 3.13 com pip, de python.org ou dos pacotes do sistema, e clique de novo em 'Instalar'. Se já tiver um Python, indique-o com 'Escolher Python…' (PYTHON).</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Dado ausente</translation>
    </message>
    <message>
      <source>No islands.</source>
      <translation>Sem ilhas.</translation>
    </message>
    <message>
      <source>No key in "{key}" matches a region. The table has keys such as {keys}; the map has {ids}. Check TABLE_ID and ID_FIELD.</source>
      <translation>Nenhuma chave em "{key}" corresponde a uma região. A tabela tem chaves como {keys}; o mapa tem {ids}. Verifique TABLE_ID e ID_FIELD.</translation>
    </message>
    <message>
      <source>No link joins two regions of the map: it has no {names}. Set ID_FIELD to the field they name.</source>
      <translation>Nenhuma ligação une duas regiões do mapa: ele não tem {names}. Defina em ID_FIELD o campo que elas citam.</translation>
    </message>
    <message>
      <source>No region could lie more than {radius} km from its cluster's centre.</source>
      <translation>Nenhuma região podia ficar a mais de {radius} km do centro do seu cluster.</translation>
    </message>
    <message>
      <source>No region could lie more than {radius} map units from its cluster's centre.</source>
      <translation>Nenhuma região podia ficar a mais de {radius} unidades do mapa do centro do seu cluster.</translation>
    </message>
    <message>
      <source>No results yet. Run a scan, or open a saved result.</source>
      <translation>Ainda não há resultados. Execute uma varredura ou abra um resultado salvo.</translation>
    </message>
    <message>
      <source>No significant cluster</source>
      <translation>Nenhum cluster significativo</translation>
    </message>
    <message>
      <source>Non-connectivity</source>
      <translation>Não conectividade</translation>
    </message>
    <message>
      <source>North Carolina infant deaths</source>
      <translation>Óbitos infantis na Carolina do Norte</translation>
    </message>
    <message>
      <source>Not significant</source>
      <translation>Não significativo</translation>
    </message>
    <message>
      <source>Notes</source>
      <translation>Notas</translation>
    </message>
    <message>
      <source>Number of significant clusters</source>
      <translation>Número de clusters significativos</translation>
    </message>
    <message>
      <source>Oliveira's F</source>
      <translation>F de Oliveira</translation>
    </message>
    <message>
      <source>One step before the first run</source>
      <translation>Um passo antes de começar</translation>
    </message>
    <message>
      <source>Open in Processing</source>
      <translation>Abrir em Processar</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>Abrir…</translation>
    </message>
    <message>
      <source>P-values come from {count} Monte Carlo replications (seed {seed}), and clusters with p ≤ {alpha} are called significant.</source>
      <translation>Os valores-p vêm de {count} replicações de Monte Carlo (semente {seed}), e clusters com p ≤ {alpha} são considerados significativos.</translation>
    </message>
    <message>
      <source>Parameter</source>
      <translation>Parâmetro</translation>
    </message>
    <message>
      <source>Pareto frequency</source>
      <translation>Frequência de Pareto</translation>
    </message>
    <message>
      <source>Pareto front</source>
      <translation>Pareto</translation>
    </message>
    <message>
      <source>Pareto scan</source>
      <translation>Varredura de Pareto</translation>
    </message>
    <message>
      <source>Particle swarm scan</source>
      <translation>Varredura por enxame de partículas</translation>
    </message>
    <message>
      <source>Penalty for irregular shapes (0: none)</source>
      <translation>Penalização de formas irregulares (0: nenhuma)</translation>
    </message>
    <message>
      <source>Plants a cluster on your map, simulates cases, and measures how well each scan finds it. Mark the cluster with a field of 0 and 1, or select its features and leave 'Selected features only' off.</source>
      <translation>Insere um cluster no seu mapa, simula casos e mede quão bem cada varredura o encontra. Marque o cluster com um campo de 0 e 1, ou selecione suas feições e deixe 'Apenas feições selecionadas' desmarcado.</translation>
    </message>
    <message>
      <source>Point, as in 1,234.5</source>
      <translation>Ponto, como em 1,234.5</translation>
    </message>
    <message>
      <source>Poisson</source>
      <translation>Poisson</translation>
    </message>
    <message>
      <source>Poisson suits rare events and expected counts. Bernoulli suits cases that are a large share of the people.</source>
      <translation>Poisson serve para eventos raros e casos esperados. Bernoulli serve quando os casos são grande parte das pessoas.</translation>
    </message>
    <message>
      <source>Population</source>
      <translation>População</translation>
    </message>
    <message>
      <source>Population at risk</source>
      <translation>População em risco</translation>
    </message>
    <message>
      <source>Positive predictive value</source>
      <translation>Valor preditivo positivo</translation>
    </message>
    <message>
      <source>Power</source>
      <translation>Poder</translation>
    </message>
    <message>
      <source>Power of each scan</source>
      <translation>Poder de cada varredura</translation>
    </message>
    <message>
      <source>Power study</source>
      <translation>Estudo de poder</translation>
    </message>
    <message>
      <source>Python stops when it loads numba and shapely</source>
      <translation>o Python para ao carregar numba e shapely</translation>
    </message>
    <message>
      <source>Python to use (empty: find one)</source>
      <translation>Python a usar (vazio: procurar um)</translation>
    </message>
    <message>
      <source>QGIS cannot write layers as {path}. Use a name that ends in .gpkg.</source>
      <translation>O QGIS não grava camadas como {path}. Use um nome terminado em .gpkg.</translation>
    </message>
    <message>
      <source>Quantile q</source>
      <translation>Quantil q</translation>
    </message>
    <message>
      <source>Queen: they touch</source>
      <translation>Rainha: se tocam</translation>
    </message>
    <message>
      <source>Random maps</source>
      <translation>Mapas aleatórios</translation>
    </message>
    <message>
      <source>Random maps for the p-values</source>
      <translation>Mapas aleatórios para os valores-p</translation>
    </message>
    <message>
      <source>Random seed</source>
      <translation>Semente aleatória</translation>
    </message>
    <message>
      <source>Rank</source>
      <translation>Ordem</translation>
    </message>
    <message>
      <source>Rates differ from one region to the next by about {percent}% more than chance explains. The p-values do not allow for that, so they are too small, and a cluster may be a false alarm. Run again allowing for extra variation (VARIATION).</source>
      <translation>As taxas diferem de uma região para a vizinha cerca de {percent}% mais do que o acaso explica. Os valores-p não consideram isso, portanto são pequenos demais, e um cluster pode ser um alarme falso. Execute de novo considerando a variação extra (VARIATION).</translation>
    </message>
    <message>
      <source>Rates do vary between regions more than chance explains.</source>
      <translation>As taxas variam, sim, entre as regiões mais do que o acaso explica.</translation>
    </message>
    <message>
      <source>Reading the layer</source>
      <translation>Lendo a camada</translation>
    </message>
    <message>
      <source>Real rates differ from region to region for many small reasons. With many cases, a test against chance alone takes that for a cluster. Every Poisson run checks for it, and warns.</source>
      <translation>As taxas reais diferem de uma região para outra por muitos pequenos motivos. Com muitos casos, um teste só contra o acaso toma isso por um cluster. Toda execução de Poisson verifica isso e avisa.</translation>
    </message>
    <message>
      <source>Recommended. Finds round, long and winding clusters, with one p-value for all.</source>
      <translation>Recomendada. Encontra clusters redondos, alongados e sinuosos, com um só valor-p.</translation>
    </message>
    <message>
      <source>Region name or code</source>
      <translation>Nome ou código da região</translation>
    </message>
    <message>
      <source>Regions</source>
      <translation>Regiões</translation>
    </message>
    <message>
      <source>Regions (polygons or points)</source>
      <translation>Regiões (polígonos ou pontos)</translation>
    </message>
    <message>
      <source>Regions have different numbers of rows, and "{field}" is added up over them. Check that no year or stratum is missing, and that the population is not repeated on each row.</source>
      <translation>As regiões têm números diferentes de linhas, e "{field}" é somado sobre elas. Verifique se não falta algum ano ou estrato, e se a população não se repete em cada linha.</translation>
    </message>
    <message>
      <source>Regions matched: {matched} of {count}. Cases: {cases}.</source>
      <translation>Regiões com correspondência: {matched} de {count}. Casos: {cases}.</translation>
    </message>
    <message>
      <source>Regions with no row</source>
      <translation>Regiões sem linha</translation>
    </message>
    <message>
      <source>Regions with no row get no values, and a scan will leave them out: {count}. They are: {names}.</source>
      <translation>Regiões sem linha ficam sem valores, e a varredura vai excluí-las: {count}. São elas: {names}.</translation>
    </message>
    <message>
      <source>Regions with no row get zero cases: {names}.</source>
      <translation>Regiões sem linha ficam com zero casos: {names}.</translation>
    </message>
    <message>
      <source>Regions with their counts</source>
      <translation>Regiões com suas contagens</translation>
    </message>
    <message>
      <source>Regions with their results</source>
      <translation>Regiões com seus resultados</translation>
    </message>
    <message>
      <source>Regularity</source>
      <translation>Regularidade</translation>
    </message>
    <message>
      <source>Relative risk</source>
      <translation>Risco relativo</translation>
    </message>
    <message>
      <source>Relative risk in the cluster</source>
      <translation>Risco relativo no cluster</translation>
    </message>
    <message>
      <source>Replace links</source>
      <translation>Substituir ligações</translation>
    </message>
    <message>
      <source>Replacing {path} would delete its layers {names}. Choose another file, or 'Save to GeoPackage', which adds a layer.</source>
      <translation>Substituir {path} apagaria suas camadas {names}. Escolha outro arquivo, ou 'Salvar em GeoPackage', que acrescenta uma camada.</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Resampled maps</source>
      <translation>Mapas reamostrados</translation>
    </message>
    <message>
      <source>Resamples for the intensity map (0: none)</source>
      <translation>Reamostras do mapa de intensidade (0: nenhuma)</translation>
    </message>
    <message>
      <source>Reset settings</source>
      <translation>Restaurar opções</translation>
    </message>
    <message>
      <source>Restricted form</source>
      <translation>Forma restrita</translation>
    </message>
    <message>
      <source>Restricted form: admit regions with a mid-p under</source>
      <translation>Forma restrita: admitir regiões com mid-p abaixo de</translation>
    </message>
    <message>
      <source>Result file</source>
      <translation>Arquivo de resultado</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>Risco</translation>
    </message>
    <message>
      <source>Risk is the rate inside over the rate outside. LLR is the log likelihood ratio. Decide by p.</source>
      <translation>Risco é a taxa de dentro dividida pela de fora. LLR é o logaritmo da razão de verossimilhança. Decida pelo p.</translation>
    </message>
    <message>
      <source>Rook: they share a stretch of border</source>
      <translation>Torre: dividem um trecho de divisa</translation>
    </message>
    <message>
      <source>Rows of the same region were added up: {rows} rows in all.</source>
      <translation>Linhas da mesma região foram somadas: {rows} linhas ao todo.</translation>
    </message>
    <message>
      <source>Rows set aside as subtotals: {rows}.</source>
      <translation>Linhas desconsideradas por serem subtotais: {rows}.</translation>
    </message>
    <message>
      <source>Rows set aside as titles, notes or totals: {rows}.</source>
      <translation>Linhas desconsideradas por serem títulos, notas ou totais: {rows}.</translation>
    </message>
    <message>
      <source>Rows that match no region</source>
      <translation>Linhas sem região correspondente</translation>
    </message>
    <message>
      <source>Rows that match no region, and are not counted: {count}. They are: {rows}.</source>
      <translation>Linhas sem região correspondente, que não são contadas: {count}. São elas: {rows}.</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Executar</translation>
    </message>
    <message>
      <source>Run again, allowing for extra variation</source>
      <translation>Executar de novo, com a variação extra</translation>
    </message>
    <message>
      <source>SCANS is "{value}". Name one or more of these, with commas between them: {names}.</source>
      <translation>SCANS é "{value}". Informe uma ou mais destas, separadas por vírgulas: {names}.</translation>
    </message>
    <message>
      <source>Save the layers, which are temporary until then; the result, to open it here again; or the report.</source>
      <translation>Salva as camadas, que até então são temporárias; o resultado, para abri-lo aqui de novo; ou o relatório.</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>Salvar…</translation>
    </message>
    <message>
      <source>Scan</source>
      <translation>Varredura</translation>
    </message>
    <message>
      <source>Scans</source>
      <translation>Varreduras</translation>
    </message>
    <message>
      <source>Scans, with commas between them</source>
      <translation>Varreduras, separadas por vírgulas</translation>
    </message>
    <message>
      <source>Score</source>
      <translation>Escore</translation>
    </message>
    <message>
      <source>Searching for the planted cluster</source>
      <translation>Procurando o cluster simulado</translation>
    </message>
    <message>
      <source>Secondary clusters do not overlap stronger ones.</source>
      <translation>Os clusters secundários não se sobrepõem aos mais fortes.</translation>
    </message>
    <message>
      <source>Selected features only</source>
      <translation>Apenas feições selecionadas</translation>
    </message>
    <message>
      <source>Sensitivity</source>
      <translation>Sensibilidade</translation>
    </message>
    <message>
      <source>Set up</source>
      <translation>Preparar</translation>
    </message>
    <message>
      <source>Setting</source>
      <translation>Configuração</translation>
    </message>
    <message>
      <source>Settings</source>
      <translation>Configurações</translation>
    </message>
    <message>
      <source>Several features share these values of "{field}", so lists of members are ambiguous: {names}.</source>
      <translation>Várias feições têm estes mesmos valores de "{field}", então as listas de membros ficam ambíguas: {names}.</translation>
    </message>
    <message>
      <source>Several rows have nothing in "{key}". If they belong to the region above, fill its name in on each.</source>
      <translation>Várias linhas não têm nada em "{key}". Se pertencem à região acima, preencha o nome dela em cada uma.</translation>
    </message>
    <message>
      <source>Several sheets have these columns: {names}. Set SHEET to the one to read.</source>
      <translation>Várias planilhas têm estas colunas: {names}. Defina em SHEET a que deve ser lida.</translation>
    </message>
    <message>
      <source>Share of the way that a particle flies</source>
      <translation>Proporção de voo de uma partícula</translation>
    </message>
    <message>
      <source>Shared border</source>
      <translation>Divisa comum</translation>
    </message>
    <message>
      <source>Sheet of the workbook</source>
      <translation>Planilha da pasta de trabalho</translation>
    </message>
    <message>
      <source>Significance level</source>
      <translation>Nível de significância</translation>
    </message>
    <message>
      <source>Simulated maps, with the cluster and without</source>
      <translation>Mapas simulados, com e sem o cluster</translation>
    </message>
    <message>
      <source>Size is the share of maps with no cluster that raise a false alarm. Power is the share of maps with the cluster that give a significant result. Over those, sensitivity is how much of the cluster's population was found, and PPV is how much of what was found belongs to it. Each comes with a 95% Monte Carlo interval.</source>
      <translation>O tamanho é a proporção de mapas sem cluster que dão alarme falso. O poder é a proporção de mapas com o cluster que dão resultado significativo. Nestes, a sensibilidade é quanto da população do cluster foi encontrado, e o VPP é quanto do que foi encontrado pertence a ele. Cada um vem com um intervalo de Monte Carlo de 95%.</translation>
    </message>
    <message>
      <source>Smooth the rates before resampling</source>
      <translation>Suavizar as taxas antes de reamostrar</translation>
    </message>
    <message>
      <source>Smoothed rate</source>
      <translation>Taxa suavizada</translation>
    </message>
    <message>
      <source>Some characters of the table are damaged. If its letters look wrong, set ENCODING.</source>
      <translation>Alguns caracteres da tabela estão danificados. Se as letras parecerem erradas, defina ENCODING.</translation>
    </message>
    <message>
      <source>Starting</source>
      <translation>Iniciando</translation>
    </message>
    <message>
      <source>Stop and keep</source>
      <translation>Parar e manter</translation>
    </message>
    <message>
      <source>Stopped early: the intensity bounds rest on {done} of {count} resamples.</source>
      <translation>Interrompido antes do fim: os limites de intensidade usam {done} de {count} reamostras.</translation>
    </message>
    <message>
      <source>Strength (LLR)</source>
      <translation>Força (LLR)</translation>
    </message>
    <message>
      <source>Strong</source>
      <translation>Forte</translation>
    </message>
    <message>
      <source>Support: chance of being in a cluster</source>
      <translation>Suporte: chance de estar em um cluster</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <source>Testing against random maps</source>
      <translation>Testando contra mapas aleatórios</translation>
    </message>
    <message>
      <source>Testing the libraries</source>
      <translation>Testando as bibliotecas</translation>
    </message>
    <message>
      <source>Text encoding, such as UTF-8 or cp1250</source>
      <translation>Codificação do texto, como UTF-8 ou cp1250</translation>
    </message>
    <message>
      <source>Texts in {path} given a leading apostrophe, so that no spreadsheet runs them: {count}. XLSX keeps them unchanged.</source>
      <translation>Textos em {path} que receberam um apóstrofo inicial, para que nenhuma planilha os execute: {count}. O XLSX os preserva.</translation>
    </message>
    <message>
      <source>The Bernoulli model counts people, not expected cases. Clear EXPECTED, or use the Poisson model.</source>
      <translation>O modelo de Bernoulli conta pessoas, não casos esperados. Limpe EXPECTED ou use o modelo de Poisson.</translation>
    </message>
    <message>
      <source>The analysis needs at least two regions with a geometry and values, and the layer has {count}. Check its filter, its selection and the chosen fields.</source>
      <translation>A análise precisa de pelo menos duas regiões com geometria e valores, e a camada tem {count}. Verifique o filtro, a seleção e os campos escolhidos.</translation>
    </message>
    <message>
      <source>The candidates were {zones}.</source>
      <translation>Os candidatos foram {zones}.</translation>
    </message>
    <message>
      <source>The clusters come outlined, with their relative risk and p-value. Each region's support is an estimate of the chance that it truly belongs to one.</source>
      <translation>Os clusters vêm contornados, com o risco relativo e o valor-p. O suporte de cada região estima a chance de ela realmente pertencer a um deles.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Lower THREADS, MAX_REGIONS or MAX_PERCENT, or select a part of the map.</source>
      <translation>O computador ficou sem memória. Reduza THREADS, MAX_REGIONS ou MAX_PERCENT, ou selecione parte do mapa.</translation>
    </message>
    <message>
      <source>The field "{baseline}" is zero everywhere. Choose the field that holds the population at risk.</source>
      <translation>O campo "{baseline}" é zero em todo o mapa. Escolha o campo com a população em risco.</translation>
    </message>
    <message>
      <source>The field "{cases}" holds no cases. Choose the field that counts the cases in each region.</source>
      <translation>O campo "{cases}" não tem casos. Escolha o campo que conta os casos de cada região.</translation>
    </message>
    <message>
      <source>The field "{field}" is empty in every feature. Choose another.</source>
      <translation>O campo "{field}" está vazio em todas as feições. Escolha outro.</translation>
    </message>
    <message>
      <source>The highest score on each random map. The further yours lies to their right, the less chance can explain it.</source>
      <translation>O maior escore de cada mapa aleatório. Quanto mais à direita estiver o seu, menos o acaso pode explicá-lo.</translation>
    </message>
    <message>
      <source>The layer "{layer}" has no field "{field}". Choose one of: {fields}.</source>
      <translation>A camada "{layer}" não tem o campo "{field}". Escolha um destes: {fields}.</translation>
    </message>
    <message>
      <source>The layer for {name} cannot be opened. Choose a layer or file that exists.</source>
      <translation>Não foi possível abrir a camada de {name}. Escolha uma camada ou um arquivo que exista.</translation>
    </message>
    <message>
      <source>The layer has no CRS, so its coordinates are read as a plane. If they are degrees, assign a CRS.</source>
      <translation>A camada não tem SRC, então as coordenadas são lidas como planas. Se forem graus, atribua um SRC.</translation>
    </message>
    <message>
      <source>The layer has no features. Check its filter, or turn off 'Selected features only'.</source>
      <translation>A camada não tem feições. Verifique o filtro ou desmarque 'Apenas feições selecionadas'.</translation>
    </message>
    <message>
      <source>The layer has {count} features, and the limit is {most}. Select a part of the map, or merge the features into larger regions.</source>
      <translation>A camada tem {count} feições, e o limite é {most}. Selecione parte do mapa ou una as feições em regiões maiores.</translation>
    </message>
    <message>
      <source>The layer of this result was not found, or has changed. Add it to the project and open the result again to see the map.</source>
      <translation>A camada deste resultado não foi encontrada, ou mudou. Adicione-a ao projeto e abra o resultado de novo para ver o mapa.</translation>
    </message>
    <message>
      <source>The layer's CRS is in degrees, but its coordinates cannot be. They are read as plane coordinates. Assign the right CRS to the layer.</source>
      <translation>O SRC da camada é em graus, mas as coordenadas não podem ser. Elas são lidas como planas. Atribua o SRC correto à camada.</translation>
    </message>
    <message>
      <source>The libraries are being installed already. Wait for that to finish.</source>
      <translation>As bibliotecas já estão sendo instaladas. Aguarde o término.</translation>
    </message>
    <message>
      <source>The libraries could not be downloaded. Check the internet connection and QGIS's proxy settings, and try again; or install from a folder of wheels.</source>
      <translation>Não foi possível baixar as bibliotecas. Verifique a conexão com a internet e o proxy do QGIS e tente de novo; ou instale a partir de uma pasta de wheels.</translation>
    </message>
    <message>
      <source>The libraries could not be stored in {folder} ({reason}). Check the free space and the permissions, and try again.</source>
      <translation>Não foi possível guardar as bibliotecas em {folder} ({reason}). Verifique o espaço livre e as permissões e tente de novo.</translation>
    </message>
    <message>
      <source>The link {name} cannot be placed on the map. Check its layer's CRS.</source>
      <translation>Não foi possível situar a ligação {name} no mapa. Verifique o SRC da sua camada.</translation>
    </message>
    <message>
      <source>The links name ids that several features share: {names}. Choose an ID_FIELD with unique values.</source>
      <translation>As ligações citam identificadores comuns a várias feições: {names}. Escolha um ID_FIELD com valores únicos.</translation>
    </message>
    <message>
      <source>The list stops at {count} clusters, and there may be more. Raise MAX_CLUSTERS to see them.</source>
      <translation>A lista para em {count} clusters, e pode haver mais. Aumente MAX_CLUSTERS para vê-los.</translation>
    </message>
    <message>
      <source>The map's own field "{old}" is kept as "{new}".</source>
      <translation>O campo "{old}" do próprio mapa foi mantido como "{new}".</translation>
    </message>
    <message>
      <source>The most likely cluster of each resampled map, weakest first. A region gets the colour of the strongest that holds it.</source>
      <translation>O cluster mais verossímil de cada mapa reamostrado, do mais fraco ao mais forte. Cada região recebe a cor do mais forte que a contém.</translation>
    </message>
    <message>
      <source>The papers' scans: MGC is compactness, MNC non-connectivity, MDN cohesion, and MWN weighted non-connectivity.</source>
      <translation>As varreduras dos artigos: MGC é compacidade, MNC não conectividade, MDN coesão e MWN não conectividade ponderada.</translation>
    </message>
    <message>
      <source>The papers' scans: NP is penalty 0. With penalty 1, GC is compactness, NC non-connectivity, DN cohesion, and SWN weighted non-connectivity.</source>
      <translation>As varreduras dos artigos: NP é penalização 0. Com penalização 1, GC é compacidade, NC não conectividade, DN coesão e SWN não conectividade ponderada.</translation>
    </message>
    <message>
      <source>The people, births or households that could have been a case.</source>
      <translation>As pessoas, nascimentos ou domicílios que poderiam ter sido um caso.</translation>
    </message>
    <message>
      <source>The planted cluster must hold some of the population, but not all. Check TRUTH, or the selection.</source>
      <translation>O cluster simulado deve conter parte da população, mas não toda. Verifique TRUTH ou a seleção.</translation>
    </message>
    <message>
      <source>The regions' risks showed extra variation, with an estimated standard deviation of {percent}%, which the test did not allow for.</source>
      <translation>Os riscos das regiões mostraram variação extra, com desvio padrão estimado de {percent}%, que o teste não considerou.</translation>
    </message>
    <message>
      <source>The rows where "{field}" is "{label}" equal the sum of their region's other rows, and were set aside as subtotals: {rows}.</source>
      <translation>As linhas em que "{field}" é "{label}" equivalem à soma das outras linhas da região e foram desconsideradas como subtotais: {rows}.</translation>
    </message>
    <message>
      <source>The rows where "{field}" is "{label}" look like subtotals, but differ from the sum of their region's other rows. Filter out either them or the others; if they are no subtotals, rename them.</source>
      <translation>As linhas em que "{field}" é "{label}" parecem subtotais, mas diferem da soma das outras linhas da região. Filtre-as, ou filtre as outras; se não forem subtotais, renomeie-as.</translation>
    </message>
    <message>
      <source>The run was cancelled. Nothing was written.</source>
      <translation>A execução foi cancelada. Nada foi gravado.</translation>
    </message>
    <message>
      <source>The same seed gives the same result.</source>
      <translation>A mesma semente dá o mesmo resultado.</translation>
    </message>
    <message>
      <source>The same, Gumbel fit</source>
      <translation>Idem, ajuste de Gumbel</translation>
    </message>
    <message>
      <source>The scans are: {names}.</source>
      <translation>As varreduras são: {names}.</translation>
    </message>
    <message>
      <source>The scans do not look for the kind of cluster that this relative risk plants. Set DIRECTION.</source>
      <translation>As varreduras não procuram o tipo de cluster que este risco relativo cria. Defina DIRECTION.</translation>
    </message>
    <message>
      <source>The script is on the clipboard.</source>
      <translation>O script está na área de transferência.</translation>
    </message>
    <message>
      <source>The table cannot be read as "{encoding}". Set ENCODING to a name such as UTF-8 or cp1250.</source>
      <translation>Não foi possível ler a tabela como "{encoding}". Defina em ENCODING um nome como UTF-8 ou cp1250.</translation>
    </message>
    <message>
      <source>The table has more than one column named "{name}". Rename one.</source>
      <translation>A tabela tem mais de uma coluna chamada "{name}". Renomeie uma delas.</translation>
    </message>
    <message>
      <source>The table has no column {missing}. Its columns seem to be: {found}. Correct the name; if the letters look wrong, set ENCODING.</source>
      <translation>A tabela não tem a coluna {missing}. As colunas parecem ser: {found}. Corrija o nome; se as letras parecerem erradas, defina ENCODING.</translation>
    </message>
    <message>
      <source>The table is empty. Choose another TABLE.</source>
      <translation>A tabela está vazia. Escolha outra em TABLE.</translation>
    </message>
    <message>
      <source>The table is not UTF-8, and was read as Windows-1252. If its letters look wrong, set ENCODING.</source>
      <translation>A tabela não está em UTF-8 e foi lida como Windows-1252. Se as letras parecerem erradas, defina ENCODING.</translation>
    </message>
    <message>
      <source>The test allowed for extra variation between regions, whose risks had an estimated standard deviation of {percent}%: each region was weighted by it, and each replication drew new risks.</source>
      <translation>O teste considerou a variação extra entre as regiões, cujos riscos tinham desvio padrão estimado de {percent}%: cada região foi ponderada por ela, e cada replicação sorteou novos riscos.</translation>
    </message>
    <message>
      <source>The test statistic was the smallest of the scans' p-values, itself calibrated on the same replications.</source>
      <translation>A estatística de teste foi o menor dos valores-p das varreduras, calibrado nas mesmas replicações.</translation>
    </message>
    <message>
      <source>The uncertainty of the borders was mapped by intensity bounds (Oliveira 2011) from {count} resamples.</source>
      <translation>A incerteza das bordas foi mapeada por limites de intensidade (Oliveira 2011), com {count} reamostras.</translation>
    </message>
    <message>
      <source>The wheels in {folder} do not work with any Python here. The page docs/install.md says how to fill it.</source>
      <translation>Os wheels em {folder} não funcionam com nenhum Python daqui. A página docs/install.md explica como preencher a pasta.</translation>
    </message>
    <message>
      <source>The workbook has no sheet "{sheet}". Set SHEET to one of: {names}.</source>
      <translation>A pasta de trabalho não tem a planilha "{sheet}". Defina em SHEET uma destas: {names}.</translation>
    </message>
    <message>
      <source>There are too few cases for any test to find so large a cluster. Raise TOTAL_CASES.</source>
      <translation>Há poucos casos para que algum teste encontre um cluster tão grande. Aumente TOTAL_CASES.</translation>
    </message>
    <message>
      <source>These different keys were taken for one region, and added up: {keys}. If they are not, use EXACT_KEYS.</source>
      <translation>Estas chaves diferentes foram tomadas como uma só região, e somadas: {keys}. Se não forem, use EXACT_KEYS.</translation>
    </message>
    <message>
      <source>These features are not polygons: {names}. Use a layer of only polygons, or of only points.</source>
      <translation>Estas feições não são polígonos: {names}. Use uma camada só de polígonos ou só de pontos.</translation>
    </message>
    <message>
      <source>These features have cases in "{cases}" but nobody at risk in "{baseline}": {names}. Correct one of the two values, merge the feature with a neighbour, or set its value to NULL to leave it out.</source>
      <translation>Estas feições têm casos em "{cases}", mas ninguém em risco em "{baseline}": {names}. Corrija um dos dois valores, una a feição a uma vizinha ou defina o valor como NULL para excluí-la.</translation>
    </message>
    <message>
      <source>These features lie exactly on top of another: {names}. Each counts as a region of its own. If they are duplicates, or one row a year or stratum, filter or dissolve the layer first.</source>
      <translation>Estas feições estão exatamente sobre outra: {names}. Cada uma conta como uma região. Se forem duplicatas, ou uma linha por ano ou estrato, filtre ou dissolva a camada antes.</translation>
    </message>
    <message>
      <source>These keys match more than one region: {keys}. Choose an ID_FIELD whose values are unique, such as a code, or spell the keys as the map does. EXACT_KEYS turns loose matching off.</source>
      <translation>Estas chaves correspondem a mais de uma região: {keys}. Escolha um ID_FIELD de valores únicos, como um código, ou escreva as chaves como no mapa. EXACT_KEYS desativa a correspondência aproximada.</translation>
    </message>
    <message>
      <source>These lines are identical to another, and each was counted: {rows}.</source>
      <translation>Estas linhas são idênticas a outra, e todas foram contadas: {rows}.</translation>
    </message>
    <message>
      <source>These lines are shaped unlike the others: {rows}. Check them for stray separators and quotation marks.</source>
      <translation>Estas linhas têm formato diferente das demais: {rows}. Verifique se há separadores ou aspas a mais.</translation>
    </message>
    <message>
      <source>These lines do not end in the regions that "from" and "to" name, and the names were used: {links}. Empty those fields to use the lines' ends.</source>
      <translation>Estas linhas não terminam nas regiões citadas em "from" e "to", e os nomes foram usados: {links}. Esvazie esses campos para usar as pontas das linhas.</translation>
    </message>
    <message>
      <source>These links have neither a line nor both "from" and "to": {names}. Fill them in, or delete them.</source>
      <translation>Estas ligações não têm linha nem "from" e "to" preenchidos: {names}. Preencha-as ou apague-as.</translation>
    </message>
    <message>
      <source>These strata have cases but nobody at risk anywhere: {names}. Merge them with others, or correct POPULATION.</source>
      <translation>Estes estratos têm casos, mas ninguém em risco em todo o mapa: {names}. Una-os a outros ou corrija POPULATION.</translation>
    </message>
    <message>
      <source>These were drawn from local empirical Bayes rates (Marshall 1991).</source>
      <translation>Elas foram sorteadas a partir de taxas bayesianas empíricas locais (Marshall 1991).</translation>
    </message>
    <message>
      <source>This CRS stretches some parts of the map more than others, so MAX_RADIUS stands for {low} to {high}% of its length. For an exact radius, reproject the layer to a local CRS or to WGS 84.</source>
      <translation>Este SRC estica algumas partes do mapa mais do que outras, de modo que MAX_RADIUS vale de {low} a {high}% do seu comprimento. Para um raio exato, reprojete a camada para um SRC local ou para WGS 84.</translation>
    </message>
    <message>
      <source>This allows for extra variation between regions.</source>
      <translation>Isto considera a variação extra entre as regiões.</translation>
    </message>
    <message>
      <source>This result's layers are not in the project, so it cannot be shown on the map.</source>
      <translation>As camadas deste resultado não estão no projeto, então ele não pode ser mostrado no mapa.</translation>
    </message>
    <message>
      <source>This translation is machine-made, and no person has reviewed it.</source>
      <translation>Tradução feita por máquina, sem revisão humana.</translation>
    </message>
    <message>
      <source>Titles, notes and totals are set aside, and rows of one region are added up. Keys may differ in letter case, accents, padding or leading zeros. The log names every row and region that found no match.</source>
      <translation>Títulos, notas e totais são desconsiderados, e as linhas de uma mesma região são somadas. As chaves podem diferir em maiúsculas, acentos, espaços ou zeros à esquerda. O registro cita toda linha e região sem correspondência.</translation>
    </message>
    <message>
      <source>To</source>
      <translation>Para</translation>
    </message>
    <message>
      <source>To add a bridge or a ferry, draw a line from one region to the other in the output; to cut a link, delete its line. Then give the layer to a scan as its links table, with the same name or code field, and let it replace the map's links.</source>
      <translation>Para incluir uma ponte ou balsa, desenhe na saída uma linha de uma região à outra; para cortar uma ligação, apague a linha. Depois passe a camada a uma varredura como tabela de ligações, com o mesmo campo de nome ou código, substituindo as ligações do mapa.</translation>
    </message>
    <message>
      <source>To explore a cluster's shape, from its compact core to its full extent.</source>
      <translation>Para explorar a forma de um cluster, do núcleo compacto à extensão total.</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Ferramentas</translation>
    </message>
    <message>
      <source>Under the Bernoulli model there cannot be more cases than people. Lower TOTAL_CASES.</source>
      <translation>No modelo de Bernoulli não pode haver mais casos que pessoas. Reduza TOTAL_CASES.</translation>
    </message>
    <message>
      <source>Unpacking the libraries</source>
      <translation>Desempacotando as bibliotecas</translation>
    </message>
    <message>
      <source>Use of the links table</source>
      <translation>Uso da tabela de ligações</translation>
    </message>
    <message>
      <source>Use this to adjust for age or other factors. 'Counts from a table' can compute it.</source>
      <translation>Use para ajustar por idade ou outros fatores. 'Contagens de uma tabela' pode calculá-los.</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Very strong</source>
      <translation>Muito forte</translation>
    </message>
    <message>
      <source>Very weak</source>
      <translation>Muito fraca</translation>
    </message>
    <message>
      <source>Warnings</source>
      <translation>Avisos</translation>
    </message>
    <message>
      <source>We searched {regions} regions, with {cases} cases, for clusters of {rates} with the spatial scan statistic (Kulldorff 1997) under the {model} model, in ZoneScan {version}.</source>
      <translation>Procuramos clusters de {rates} em {regions} regiões, com {cases} casos, pela estatística de varredura espacial (Kulldorff 1997) sob o modelo de {model}, no ZoneScan {version}.</translation>
    </message>
    <message>
      <source>Weak</source>
      <translation>Fraca</translation>
    </message>
    <message>
      <source>Weighted non-connectivity</source>
      <translation>Não conectividade ponderada</translation>
    </message>
    <message>
      <source>What was installed</source>
      <translation>O que foi instalado</translation>
    </message>
    <message>
      <source>Where the layer has no CRS, or centre fields are used, it is in their own units.</source>
      <translation>Se a camada não tem SRC, ou se são usados campos de centro, vale nas unidades deles.</translation>
    </message>
    <message>
      <source>Widest gap between neighbours, in layer units</source>
      <translation>Maior fresta entre vizinhos, em unidades da camada</translation>
    </message>
    <message>
      <source>With 999, the smallest p-value is 0.001.</source>
      <translation>Com 999, o menor valor-p é 0,001.</translation>
    </message>
    <message>
      <source>With no relative risk, it is set so that a test that knew where the cluster is would find it 999 times in 1,000.</source>
      <translation>Sem um risco relativo, ele é definido de modo que um teste que soubesse onde está o cluster o encontraria 999 vezes em 1.000.</translation>
    </message>
    <message>
      <source>With strata, such as age and sex, the expected cases are adjusted for them by indirect standardisation. Give the field "expected" to a scan as its expected cases.</source>
      <translation>Com estratos, como idade e sexo, os casos esperados são ajustados por padronização indireta. Passe o campo "expected" a uma varredura como casos esperados.</translation>
    </message>
    <message>
      <source>With {count} neighbours there are about {millions} million zones to consider on every map. Turn on the restricted form (RESTRICTED), or lower NEIGHBOURS.</source>
      <translation>Com {count} vizinhos há cerca de {millions} milhões de zonas a considerar em cada mapa. Ative a forma restrita (RESTRICTED) ou reduza NEIGHBOURS.</translation>
    </message>
    <message>
      <source>With {count} neighbours, too many zones come close to the best to consider them all. Lower NEIGHBOURS, or raise MAX_REGIONS and MAX_PERCENT, and use the restricted form (RESTRICTED).</source>
      <translation>Com {count} vizinhos, há zonas demais próximas da melhor para considerar todas. Reduza NEIGHBOURS, ou aumente MAX_REGIONS e MAX_PERCENT, e use a forma restrita (RESTRICTED).</translation>
    </message>
    <message>
      <source>With {count} replications no p-value can be as low as {alpha}. Raise REPLICATIONS.</source>
      <translation>Com {count} replicações, nenhum valor-p pode chegar a {alpha}. Aumente REPLICATIONS.</translation>
    </message>
    <message>
      <source>Without internet access, choose a folder of wheel files. The page docs/install.md says how to fill one.</source>
      <translation>Sem acesso à internet, escolha uma pasta de arquivos wheel. A página docs/install.md explica como prepará-la.</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>Gravando os resultados</translation>
    </message>
    <message>
      <source>Yes</source>
      <translation>Sim</translation>
    </message>
    <message>
      <source>Your map</source>
      <translation>Seu mapa</translation>
    </message>
    <message>
      <source>Your map: significant</source>
      <translation>Seu mapa: significativo</translation>
    </message>
    <message>
      <source>Zero</source>
      <translation>Zero</translation>
    </message>
    <message>
      <source>Zone {rank} of {count}: {zone}. LLR {llr}, regularity {regularity}, attainment p {p}.</source>
      <translation>Zona {rank} de {count}: {zone}. LLR {llr}, regularidade {regularity}, p de alcance {p}.</translation>
    </message>
    <message>
      <source>Zone {rank}: {zone}</source>
      <translation>Zona {rank}: {zone}</translation>
    </message>
    <message>
      <source>ZoneScan needs a Python beside QGIS's own. Get the macOS installer of Python 3.13 from python.org, open it, and then press 'Install' again. If you have a Python already, point to it with 'Choose Python…' (PYTHON).</source>
      <translation>O ZoneScan precisa de um Python além do que vem com o QGIS. Baixe em python.org o instalador do Python 3.13 para macOS, abra-o e clique de novo em 'Instalar'. Se já tiver um Python, indique-o com 'Escolher Python…' (PYTHON).</translation>
    </message>
    <message>
      <source>ZoneScan needs libraries that this QGIS lacks: {faults}. Press 'Install' in the ZoneScan panel, or run its 'Install libraries' tool (zonescan:install).</source>
      <translation>O ZoneScan precisa de bibliotecas que faltam neste QGIS: {faults}. Clique em 'Instalar' no painel do ZoneScan ou execute a ferramenta 'Instalar bibliotecas' (zonescan:install).</translation>
    </message>
    <message>
      <source>ZoneScan needs some free Python libraries: {faults}. 'Install' downloads about 80 MB into your QGIS profile (270 MB on disk), needs no administrator rights, and changes nothing else. Offline, install from a folder of wheels.</source>
      <translation>O ZoneScan precisa de algumas bibliotecas Python livres: {faults}. 'Instalar' baixa cerca de 80 MB para o seu perfil do QGIS (270 MB em disco), não exige direitos de administrador e não altera mais nada. Sem internet, instale a partir de uma pasta de wheels.</translation>
    </message>
    <message>
      <source>ZoneScan version</source>
      <translation>Versão do ZoneScan</translation>
    </message>
    <message>
      <source>ZoneScan's engine runs beside QGIS, and needs the free Python libraries numba, numpy and shapely. Running this downloads them (about 80 MB, and 270 MB on disk) into a folder of your QGIS profile, unless working ones are there already, and then compiles the default scan. It needs no administrator rights, and changes nothing in QGIS.</source>
      <translation>O motor do ZoneScan roda ao lado do QGIS e precisa das bibliotecas Python livres numba, numpy e shapely. Esta ferramenta as baixa (cerca de 80 MB, e 270 MB em disco) para uma pasta do seu perfil do QGIS, a menos que já existam e funcionem, e depois compila a varredura padrão. Não exige direitos de administrador e não altera nada no QGIS.</translation>
    </message>
    <message>
      <source>ZoneScan's engine stopped unexpectedly. Nothing was written, and your project is unharmed. Run again; if it recurs, report it with the text under View &gt; Panels &gt; Log Messages &gt; ZoneScan.</source>
      <translation>O motor do ZoneScan parou inesperadamente. Nada foi gravado, e o seu projeto está intacto. Execute de novo; se o problema se repetir, relate-o com o texto de Exibir &gt; Painéis &gt; Mensagens de registro &gt; ZoneScan.</translation>
    </message>
    <message>
      <source>ZoneScan's engine was ended from outside, as happens when memory runs out. Nothing was written. Run again; if it recurs, lower THREADS, MAX_REGIONS or MAX_PERCENT, or select a part of the map.</source>
      <translation>O motor do ZoneScan foi encerrado de fora, como acontece quando falta memória. Nada foi gravado. Execute de novo; se o problema se repetir, reduza THREADS, MAX_REGIONS ou MAX_PERCENT, ou selecione uma parte do mapa.</translation>
    </message>
    <message>
      <source>Zones of the Pareto front</source>
      <translation>Zonas da fronteira de Pareto</translation>
    </message>
    <message>
      <source>Zones of up to {size} regions on a map of {count} would need too much memory. Set MAX_REGIONS between 1 and {most}.</source>
      <translation>Zonas de até {size} regiões em um mapa de {count} exigiriam memória demais. Defina MAX_REGIONS entre 1 e {most}.</translation>
    </message>
    <message>
      <source>a fixed library of circles, ellipses, blobs and trails, whose weighted average likelihood ratio was the test statistic (Gangnon &amp; Clayton 2001; Chan 2009)</source>
      <translation>uma biblioteca fixa de círculos, elipses, manchas e trilhas, cuja razão de verossimilhança média ponderada foi a estatística de teste (Gangnon &amp; Clayton 2001; Chan 2009)</translation>
    </message>
    <message>
      <source>an input</source>
      <translation>uma entrada</translation>
    </message>
    <message>
      <source>as numbers, ignoring leading zeros</source>
      <translation>como números, ignorando zeros à esquerda</translation>
    </message>
    <message>
      <source>axis ratios up to {ratio}</source>
      <translation>razão entre os eixos de até {ratio}</translation>
    </message>
    <message>
      <source>by the code in front of the name</source>
      <translation>pelo código antes do nome</translation>
    </message>
    <message>
      <source>by the first six digits of their code, without the check digit</source>
      <translation>pelos seis primeiros dígitos do código, sem o dígito verificador</translation>
    </message>
    <message>
      <source>circular windows</source>
      <translation>janelas circulares</translation>
    </message>
    <message>
      <source>cluster,scan,hotspot,disease,crime,satscan</source>
      <translation>cluster,aglomerado,conglomerado,varredura,doença,crime,satscan</translation>
    </message>
    <message>
      <source>connected zones among each region's {count} nearest (Tango &amp; Takahashi 2005)</source>
      <translation>zonas conexas entre as {count} regiões mais próximas de cada uma (Tango &amp; Takahashi 2005)</translation>
    </message>
    <message>
      <source>connected zones found by a genetic algorithm (Cançado et al. 2010)</source>
      <translation>zonas conexas encontradas por um algoritmo genético (Cançado et al. 2010)</translation>
    </message>
    <message>
      <source>connected zones found by a particle swarm (Malvão 2020)</source>
      <translation>zonas conexas encontradas por um enxame de partículas (Malvão 2020)</translation>
    </message>
    <message>
      <source>elliptic windows (Kulldorff et al. 2006)</source>
      <translation>janelas elípticas (Kulldorff et al. 2006)</translation>
    </message>
    <message>
      <source>en</source>
      <translation>pt-BR</translation>
    </message>
    <message>
      <source>exactly</source>
      <translation>exatamente</translation>
    </message>
    <message>
      <source>ignoring accents</source>
      <translation>ignorando acentos</translation>
    </message>
    <message>
      <source>ignoring letter case</source>
      <translation>ignorando maiúsculas e minúsculas</translation>
    </message>
    <message>
      <source>ignoring padding</source>
      <translation>ignorando espaços</translation>
    </message>
    <message>
      <source>it has no pip (the package python3-pip, or pip's wheel in a folder of wheels)</source>
      <translation>não tem pip (o pacote python3-pip, ou o wheel do pip em uma pasta de wheels)</translation>
    </message>
    <message>
      <source>it is not a Python that starts</source>
      <translation>não é um Python que inicie</translation>
    </message>
    <message>
      <source>it is older than Python 3.9, or not a 64-bit one</source>
      <translation>é anterior ao Python 3.9, ou não é de 64 bits</translation>
    </message>
    <message>
      <source>it is read-only, or a folder</source>
      <translation>é somente leitura, ou uma pasta</translation>
    </message>
    <message>
      <source>line {line}, {key}</source>
      <translation>linha {line}, {key}</translation>
    </message>
    <message>
      <source>macOS does not let it load other libraries</source>
      <translation>o macOS não o deixa carregar outras bibliotecas</translation>
    </message>
    <message>
      <source>no penalty</source>
      <translation>sem penalização</translation>
    </message>
    <message>
      <source>or expected</source>
      <translation>ou esperados</translation>
    </message>
    <message>
      <source>p-value</source>
      <translation>Valor-p</translation>
    </message>
    <message>
      <source>p-value of the most likely cluster</source>
      <translation>Valor-p do cluster mais verossímil</translation>
    </message>
    <message>
      <source>penalty exponent {value}</source>
      <translation>expoente de penalização {value}</translation>
    </message>
    <message>
      <source>regularity measured by {name}</source>
      <translation>regularidade medida por {name}</translation>
    </message>
    <message>
      <source>restricted to regions with a mid-p value under {level} (Tango 2008)</source>
      <translation>restritas a regiões com valor mid-p abaixo de {level} (Tango 2008)</translation>
    </message>
    <message>
      <source>the Pareto front of likelihood and regularity, found by a genetic algorithm (Cançado et al. 2010)</source>
      <translation>a fronteira de Pareto de verossimilhança e regularidade, encontrada por um algoritmo genético (Cançado et al. 2010)</translation>
    </message>
    <message>
      <source>there are no wheels of numba, numpy and shapely for it</source>
      <translation>não há wheels de numba, numpy e shapely para ele</translation>
    </message>
    <message>
      <source>up to {count} regions</source>
      <translation>até {count} regiões</translation>
    </message>
    <message>
      <source>{cluster} (not significant)</source>
      <translation>{cluster} (não significativo)</translation>
    </message>
    <message>
      <source>{count} regions</source>
      <translation>{count} regiões</translation>
    </message>
    <message>
      <source>{count} significant clusters</source>
      <translation>{count} clusters significativos</translation>
    </message>
    <message>
      <source>{folder} holds no wheels (.whl files). The page docs/install.md says how to fill it.</source>
      <translation>{folder} não contém wheels (arquivos .whl). A página docs/install.md explica como preenchê-la.</translation>
    </message>
    <message>
      <source>{folder} is not a folder. Choose the one that holds the wheel files.</source>
      <translation>{folder} não é uma pasta. Escolha a que contém os arquivos wheel.</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
    </message>
    <message>
      <source>{name} (q {low} to {high})</source>
      <translation>{name} (q de {low} a {high})</translation>
    </message>
    <message>
      <source>{name} does not work ({reason})</source>
      <translation>{name} não funciona ({reason})</translation>
    </message>
    <message>
      <source>{name} is not installed</source>
      <translation>{name} não está instalado</translation>
    </message>
    <message>
      <source>{name} is {value}. Set it between {low} and {high}.</source>
      <translation>{name} é {value}. Use um valor entre {low} e {high}.</translation>
    </message>
    <message>
      <source>{name} {version} is too old</source>
      <translation>{name} {version} é antigo demais</translation>
    </message>
    <message>
      <source>{name}, lower bound</source>
      <translation>{name}, limite inferior</translation>
    </message>
    <message>
      <source>{name}, under the outlines of the clusters.</source>
      <translation>{name}, sob os contornos dos clusters.</translation>
    </message>
    <message>
      <source>{name}, upper bound</source>
      <translation>{name}, limite superior</translation>
    </message>
    <message>
      <source>{outcome}. It covers {zone}.</source>
      <translation>{outcome}. Ele abrange {zone}.</translation>
    </message>
    <message>
      <source>{outcome}. No zone within the size limits stands out at all.</source>
      <translation>{outcome}. Nenhuma zona dentro dos limites de tamanho se destaca.</translation>
    </message>
    <message>
      <source>{outcome}. The most likely one covers {zone}, which chance can explain.</source>
      <translation>{outcome}. O mais verossímil abrange {zone}, o que o acaso pode explicar.</translation>
    </message>
    <message>
      <source>{outcome}. The strongest covers {zone}.</source>
      <translation>{outcome}. O mais forte abrange {zone}.</translation>
    </message>
    <message>
      <source>{output} would overwrite {other}: {path}. Choose another destination.</source>
      <translation>{output} sobrescreveria {other}: {path}. Escolha outro destino.</translation>
    </message>
    <message>
      <source>{path} cannot be opened as a workbook. Remove any password, and save it again as XLSX or CSV.</source>
      <translation>Não foi possível abrir {path} como pasta de trabalho. Remova a senha, se houver, e salve de novo como XLSX ou CSV.</translation>
    </message>
    <message>
      <source>{path} cannot be read: {reason}</source>
      <translation>Não foi possível ler {path}: {reason}</translation>
    </message>
    <message>
      <source>{path} cannot be started ({reason})</source>
      <translation>não foi possível iniciar {path} ({reason})</translation>
    </message>
    <message>
      <source>{path} cannot be written ({reason}). Choose another place.</source>
      <translation>Não é possível gravar {path} ({reason}). Escolha outro local.</translation>
    </message>
    <message>
      <source>{path} cannot be written ({reason}). If it is open in QGIS or another program, close it there; otherwise choose another destination.</source>
      <translation>Não é possível gravar {path} ({reason}). Se estiver aberto no QGIS ou em outro programa, feche-o; caso contrário, escolha outro destino.</translation>
    </message>
    <message>
      <source>{path} cannot hold the long text in "{field}" of these features: {names}. Save as a GeoPackage (.gpkg).</source>
      <translation>{path} não comporta o texto longo em "{field}" destas feições: {names}. Salve como GeoPackage (.gpkg).</translation>
    </message>
    <message>
      <source>{path} could not be written: {reason} Check the free space, or save as a GeoPackage (.gpkg).</source>
      <translation>Não foi possível gravar {path}: {reason} Verifique o espaço livre ou salve como GeoPackage (.gpkg).</translation>
    </message>
    <message>
      <source>{path} is not a Python that starts. Choose another, or press 'Install' to let ZoneScan find one.</source>
      <translation>{path} não é um Python que inicie. Escolha outro, ou pressione 'Instalar' para que o ZoneScan procure um.</translation>
    </message>
    <message>
      <source>{path} is not a ZoneScan result, or is damaged. Choose a .json file that a scan wrote as its result (RESULT).</source>
      <translation>{path} não é um resultado do ZoneScan, ou está danificado. Escolha um arquivo .json gravado por uma varredura como resultado (RESULT).</translation>
    </message>
    <message>
      <source>{path} shortens these field names to ten characters: {names}. A GeoPackage keeps them.</source>
      <translation>{path} encurta estes nomes de campo para dez caracteres: {names}. Um GeoPackage os preserva.</translation>
    </message>
    <message>
      <source>{path} was saved by a newer ZoneScan. Update the plugin to open it.</source>
      <translation>{path} foi salvo por um ZoneScan mais recente. Atualize o complemento para abri-lo.</translation>
    </message>
    <message>
      <source>{rank}: risk {risk}, {p}</source>
      <translation>{rank}: risco {risk}, {p}</translation>
    </message>
    <message>
      <source>{regions} regions, {cases} cases, population {baseline}.</source>
      <translation>{regions} regiões, {cases} casos, população de {baseline}.</translation>
    </message>
    <message>
      <source>{regions} regions, {cases} cases, {baseline} expected.</source>
      <translation>{regions} regiões, {cases} casos, {baseline} esperados.</translation>
    </message>
    <message>
      <source>{size}, with every case on the map ({p})</source>
      <translation>{size}, com todos os casos do mapa ({p})</translation>
    </message>
    <message>
      <source>{size}, with no cases at all ({p})</source>
      <translation>{size}, sem nenhum caso ({p})</translation>
    </message>
    <message>
      <source>{size}, with {risk} times the risk elsewhere ({p})</source>
      <translation>{size}, com {risk} vezes o risco do restante do mapa ({p})</translation>
    </message>
    <message>
      <source>{stage}: about {count} min left</source>
      <translation>{stage}: faltam cerca de {count} min</translation>
    </message>
    <message>
      <source>{stage}: about {count} s left</source>
      <translation>{stage}: faltam cerca de {count} s</translation>
    </message>
  </context>
</TS>