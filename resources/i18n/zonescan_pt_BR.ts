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
      <source>"{cases}" is above "{baseline}" in these features: {names}. Check for a wrong value, or a code such as 9999 for no data.</source>
      <translation>"{cases}" é maior que "{baseline}" nestas feições: {names}. Verifique se há um valor errado, ou um código como 9999 para dado ausente.</translation>
    </message>
    <message>
      <source>"{cases}" is above "{baseline}" in these features: {names}. Under the Bernoulli model the population includes the cases. Correct the values, or use the Poisson model.</source>
      <translation>"{cases}" supera "{baseline}" nestas feições: {names}. No modelo de Bernoulli, a população inclui os casos. Corrija os valores ou use o modelo de Poisson.</translation>
    </message>
    <message>
      <source>"{cases}" is larger than "{baseline}", and hardly changes with time, so the two seem to be swapped.</source>
      <translation>"{cases}" é maior que "{baseline}" e quase não muda com o tempo, portanto os dois parecem estar trocados.</translation>
    </message>
    <message>
      <source>"{cases}" looks like a numbering of the features. Check the chosen fields.</source>
      <translation>"{cases}" parece uma numeração das feições. Verifique os campos escolhidos.</translation>
    </message>
    <message>
      <source>"{field}" adds up to less than zero in: {names}. Correct those rows.</source>
      <translation>A soma de "{field}" é menor que zero em: {names}. Corrija essas linhas.</translation>
    </message>
    <message>
      <source>"{field}" adds up to {sum}, but the total row says {total}. Check for missing rows.</source>
      <translation>"{field}" soma {sum}, mas a linha de total diz {total}. Verifique se faltam linhas.</translation>
    </message>
    <message>
      <source>"{field}" follows "{other}" far more closely than "{baseline}", which was taken as the population. If that counts another group or year than the cases, the clusters may be false. Check {POPULATION}.</source>
      <translation>"{field}" acompanha "{other}" muito mais de perto do que "{baseline}", que foi tomado como a população. Se este conta outro grupo ou ano que o dos casos, os clusters podem ser falsos. Verifique {POPULATION}.</translation>
    </message>
    <message>
      <source>"{field}" has no controls: it is all zeros, or is the cases. Choose others as {CONTROLS}.</source>
      <translation>"{field}" não tem controles: só tem zeros, ou são os próprios casos. Escolha outros como {CONTROLS}.</translation>
    </message>
    <message>
      <source>"{field}" has suppressed values, or text that is not numbers: {cells}. Say what such a cell counts as.</source>
      <translation>"{field}" tem valores suprimidos, ou texto que não é número: {cells}. Informe quanto vale uma célula assim.</translation>
    </message>
    <message>
      <source>"{field}" has the day first in some dates and the month in others: {cells}. Write them in one way.</source>
      <translation>"{field}" tem o dia primeiro em algumas datas e o mês em outras: {cells}. Escreva-as de uma só forma.</translation>
    </message>
    <message>
      <source>"{field}" has values that are not numbers: {cells}. Correct them, check the decimal mark ({DECIMAL}), or choose another field.</source>
      <translation>"{field}" tem valores que não são números: {cells}. Corrija-os, verifique o separador decimal ({DECIMAL}) ou escolha outro campo.</translation>
    </message>
    <message>
      <source>"{field}" holds values that are no dates, in these rows: {rows}. Write them as 2021-03-04, or choose another column.</source>
      <translation>"{field}" tem valores que não são datas, nestas linhas: {rows}. Escreva-os como 2021-03-04 ou escolha outra coluna.</translation>
    </message>
    <message>
      <source>"{field}" holds weeks or months without their year, and no column has it. Add one, or write the dates as 2021-W09 or 2021-03.</source>
      <translation>"{field}" tem semanas ou meses sem o ano, e nenhuma coluna o tem. Acrescente uma, ou escreva as datas como 2021-W09 ou 2021-03.</translation>
    </message>
    <message>
      <source>"{field}" holds weeks or months without their year. Say which column has that year.</source>
      <translation>"{field}" tem semanas ou meses sem o ano. Diga qual coluna tem esse ano.</translation>
    </message>
    <message>
      <source>"{field}" is a density, which needs the areas of polygons with a CRS. Choose another {POPULATION}.</source>
      <translation>"{field}" é uma densidade, o que exige as áreas de polígonos com SRC. Escolha outra {POPULATION}.</translation>
    </message>
    <message>
      <source>"{field}" is empty, or holds no dates, in these rows: {rows}. Write them as 2021-03-04, or choose another column as {REPORTED}.</source>
      <translation>"{field}" está vazia, ou não contém datas, nestas linhas: {rows}. Escreva-as como 2021-03-04, ou escolha outra coluna como {REPORTED}.</translation>
    </message>
    <message>
      <source>"{field}" is infinite in these rows: {rows}. Correct them.</source>
      <translation>"{field}" é infinito nestas linhas: {rows}. Corrija-as.</translation>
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
      <source>"{field}" is negative in these rows: {rows}. They may be withdrawn cases, which a filter leaves out; corrections to other rows; or a code for a suppressed count.</source>
      <translation>"{field}" é negativo nestas linhas: {rows}. Podem ser casos descartados, que um filtro exclui; correções de outras linhas; ou um código de contagem suprimida.</translation>
    </message>
    <message>
      <source>"{field}" is the same for every "{column}" in most regions, but not in: {names}. Correct those rows.</source>
      <translation>"{field}" é igual para cada "{column}" na maioria das regiões, mas não em: {names}. Corrija essas linhas.</translation>
    </message>
    <message>
      <source>"{field}" is the same for every "{column}", so it seems to be the whole region's. Strata need a population of their own: give one, or take the column out of {STRATA}.</source>
      <translation>"{field}" é igual para cada "{column}", então parece ser o da região inteira. Os estratos precisam de população própria: informe uma ou retire a coluna de {STRATA}.</translation>
    </message>
    <message>
      <source>"{field}" is the same for every "{column}", so it was taken once. If each has people of its own, name it as one of the {STRATA}.</source>
      <translation>"{field}" é igual para todo "{column}", então foi contado uma só vez. Se cada um tem a sua própria população, informe a coluna em {STRATA}.</translation>
    </message>
    <message>
      <source>"{field}" is too large to be a count in these features: {names}. Correct the values.</source>
      <translation>"{field}" é grande demais para ser uma contagem nestas feições: {names}. Corrija os valores.</translation>
    </message>
    <message>
      <source>"{field}" looks like a rate. The scan needs counts of cases: with a rate its p-values are wrong.</source>
      <translation>"{field}" parece uma taxa. A varredura precisa de contagens de casos: com uma taxa, os valores-p ficam errados.</translation>
    </message>
    <message>
      <source>"{field}" looks like a rate: it is no larger where there are more people. The scan needs counts of cases. Choose the column that counts them ({CASES}).</source>
      <translation>"{field}" parece uma taxa: não é maior onde há mais gente. A varredura precisa de contagens de casos. Escolha a coluna que os conta ({CASES}).</translation>
    </message>
    <message>
      <source>"{field}" may be given in multiples of {size}, as "{text}" says. Then every rate would be too high.</source>
      <translation>"{field}" pode estar em múltiplos de {size}, como diz "{text}". Nesse caso, todas as taxas ficariam altas demais.</translation>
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
      <source>"{field}" numbers the features, and counts nothing. Choose the field that holds the cases ({CASES}).</source>
      <translation>"{field}" numera as feições e não conta nada. Escolha o campo com os casos ({CASES}).</translation>
    </message>
    <message>
      <source>"{field}" seems to be a density, by its title. The scan needs the number of people. Choose that as {POPULATION}, or set {POPULATION_UNIT} to multiply this by each polygon's area.</source>
      <translation>"{field}" parece ser uma densidade, pelo título. A varredura precisa do número de pessoas. Escolha-o como {POPULATION}, ou defina {POPULATION_UNIT} para multiplicar este valor pela área de cada polígono.</translation>
    </message>
    <message>
      <source>"{field}" seems to be a density: the cases follow it times each polygon's area, and not it alone. Choose the number of people as {POPULATION}, or set {POPULATION_UNIT}.</source>
      <translation>"{field}" parece ser uma densidade: os casos acompanham o seu produto pela área de cada polígono, e não o valor sozinho. Escolha o número de pessoas como {POPULATION}, ou defina {POPULATION_UNIT}.</translation>
    </message>
    <message>
      <source>"{field}" seems to be an average. The scan needs all the cases: with fewer, it misses clusters. Choose a column of counts, or set {CASES_TIMES} to the number of years or periods in the average.</source>
      <translation>"{field}" parece ser uma média. A varredura precisa de todos os casos: com menos, deixa de encontrar clusters. Escolha uma coluna de contagens, ou defina {CASES_TIMES} como o número de anos ou períodos da média.</translation>
    </message>
    <message>
      <source>"{field}" seems to be given in multiples of {size}. The scan needs whole counts of cases.</source>
      <translation>"{field}" parece estar em múltiplos de {size}. A varredura precisa de contagens inteiras de casos.</translation>
    </message>
    <message>
      <source>"{field}" seems to have dots for thousands, which were read as decimals: {cells}. Add the file again with 'Detect field types' off, and set {DECIMAL} to comma. If they are decimals, set it to point.</source>
      <translation>"{field}" parece ter pontos de milhar, que foram lidos como decimais: {cells}. Adicione o arquivo de novo com 'Tipos de campo detectados' desmarcado e defina {DECIMAL} como vírgula. Se forem decimais, defina como ponto.</translation>
    </message>
    <message>
      <source>"{field}" seems to name the case, and {count} rows repeat one of its values. A case with a row for each charge or test would be counted several times, which invents clusters.</source>
      <translation>"{field}" parece identificar o caso, e {count} linhas repetem um de seus valores. Um caso com uma linha para cada acusação ou exame seria contado várias vezes, o que inventa clusters.</translation>
    </message>
    <message>
      <source>"{field}" was multiplied by {size}.</source>
      <translation>"{field}" foi multiplicado por {size}.</translation>
    </message>
    <message>
      <source>"{field}" was turned into people from: {unit}. If that is wrong, set {POPULATION_UNIT}.</source>
      <translation>"{field}" foi convertido em pessoas a partir de: {unit}. Se isso estiver errado, defina {POPULATION_UNIT}.</translation>
    </message>
    <message>
      <source>"{layer}" is being edited, so the project does not hold it. Stop editing, and save again.</source>
      <translation>"{layer}" está em edição, por isso o projeto não a contém. Encerre a edição e salve de novo.</translation>
    </message>
    <message>
      <source>"{layer}" is being edited. Stop editing, and save again.</source>
      <translation>"{layer}" está em edição. Encerre a edição e salve de novo.</translation>
    </message>
    <message>
      <source>"{layer}" is not a layer of points. Choose one that is, or join it as a table.</source>
      <translation>"{layer}" não é uma camada de pontos. Escolha uma que seja, ou una-a como tabela.</translation>
    </message>
    <message>
      <source>"{x}" and "{y}" seem to hold degrees, but centre fields are read as a plane, which squashes the circles. Clear them to use the layer's own places, or give projected coordinates.</source>
      <translation>"{x}" e "{y}" parecem conter graus, mas os campos de centro são lidos como um plano, o que achata os círculos. Limpe-os para usar as posições da própria camada, ou informe coordenadas projetadas.</translation>
    </message>
    <message>
      <source>'Install' downloads about 80 MB into your QGIS profile (270 MB on disk), and takes a few minutes.</source>
      <translation>'Instalar' baixa cerca de 80 MB para o seu perfil do QGIS (270 MB em disco) e leva alguns minutos.</translation>
    </message>
    <message>
      <source>1 alarm</source>
      <translation>1 alarme</translation>
    </message>
    <message>
      <source>1 location</source>
      <translation>1 local</translation>
    </message>
    <message>
      <source>1 more</source>
      <translation>mais 1</translation>
    </message>
    <message>
      <source>1 more region</source>
      <translation>mais 1 região</translation>
    </message>
    <message>
      <source>1 region</source>
      <translation>1 região</translation>
    </message>
    <message>
      <source>1 significant cluster of high rates</source>
      <translation>1 cluster significativo de taxas altas</translation>
    </message>
    <message>
      <source>1 significant cluster of low rates</source>
      <translation>1 cluster significativo de taxas baixas</translation>
    </message>
    <message>
      <source>1 stands out</source>
      <translation>1 se destaca</translation>
    </message>
    <message>
      <source>1 worth a look, 2 adds most to a rise of the whole map</source>
      <translation>1 merece um olhar, 2 mais contribui para uma alta do mapa inteiro</translation>
    </message>
    <message>
      <source>1,000.5</source>
      <translation>1.000,5</translation>
    </message>
    <message>
      <source>3.13 or 3.14</source>
      <translation>3.13 ou 3.14</translation>
    </message>
    <message>
      <source>A case is</source>
      <translation>Um caso é</translation>
    </message>
    <message>
      <source>A cluster can last at most {count} periods here. Lower {MIN_PERIODS}, or raise {MAX_PERIODS}.</source>
      <translation>Aqui um cluster pode durar no máximo {count} períodos. Reduza {MIN_PERIODS} ou aumente {MAX_PERIODS}.</translation>
    </message>
    <message>
      <source>A cluster could hold at most {limit}.</source>
      <translation>Um cluster podia conter no máximo {limit}.</translation>
    </message>
    <message>
      <source>A cluster had to last at least {value} periods.</source>
      <translation>Um cluster precisava durar ao menos {value} períodos.</translation>
    </message>
    <message>
      <source>A cluster that came near the limit on size, or held most regions, is called a divide. Each cluster with a quarter of the map or more was scanned again as a map of its own, with the automatic scan.</source>
      <translation>Um cluster que chegou perto do limite de tamanho, ou que tinha a maioria das regiões, é chamado de divisão. Cada cluster com um quarto do mapa ou mais foi varrido de novo como um mapa próprio, com a varredura automática.</translation>
    </message>
    <message>
      <source>A combined scan takes only scans with a single score. Leave out Pareto and combined scans.</source>
      <translation>Uma varredura combinada só aceita varreduras de escore único. Retire as de Pareto e as combinadas.</translation>
    </message>
    <message>
      <source>A count of cases, or the field that says who is a case</source>
      <translation>Uma contagem de casos, ou o campo que diz quem é caso</translation>
    </message>
    <message>
      <source>A dash in place of a number means</source>
      <translation>Um traço no lugar de um número significa</translation>
    </message>
    <message>
      <source>A divide</source>
      <translation>Uma divisão</translation>
    </message>
    <message>
      <source>A divide parts the map into two large sides, and is no single place.</source>
      <translation>Uma divisão parte o mapa em dois grandes lados, e não é um único lugar.</translation>
    </message>
    <message>
      <source>A divide, within the usual differences: {sides}.</source>
      <translation>Uma divisão, dentro das diferenças usuais: {sides}.</translation>
    </message>
    <message>
      <source>A divide: {sides}.</source>
      <translation>Uma divisão: {sides}.</translation>
    </message>
    <message>
      <source>A few dates in "{field}" lie far from all others, and may be mistyped: {dates}, in the rows {rows}.</source>
      <translation>Algumas datas em "{field}" estão longe de todas as outras e podem ser erros de digitação: {dates}, nas linhas {rows}.</translation>
    </message>
    <message>
      <source>A field of the layer</source>
      <translation>Um campo da camada</translation>
    </message>
    <message>
      <source>A genetic algorithm seeks the zone with the highest likelihood ratio times regularity to the power of the penalty.</source>
      <translation>Um algoritmo genético busca a zona com o maior produto da razão de verossimilhança pela regularidade elevada à penalização.</translation>
    </message>
    <message>
      <source>A high cluster needed a plain risk of at least {value}.</source>
      <translation>Um cluster alto precisava de um risco bruto de ao menos {value}.</translation>
    </message>
    <message>
      <source>A high cluster needed at least {value} cases.</source>
      <translation>Um cluster alto precisava de ao menos {value} casos.</translation>
    </message>
    <message>
      <source>A list of cases lacks the places that have none, so it cannot give the population. Clear {POPULATION}, or count the cases into a map ({POINTS}).</source>
      <translation>Uma lista de casos não traz os lugares sem casos, então não pode fornecer a população. Limpe {POPULATION}, ou conte os casos em um mapa ({POINTS}).</translation>
    </message>
    <message>
      <source>A low cluster needed a plain risk of at most {value}.</source>
      <translation>Um cluster baixo precisava de um risco bruto de no máximo {value}.</translation>
    </message>
    <message>
      <source>A low cluster needed at least {value} cases.</source>
      <translation>Um cluster baixo precisava de ao menos {value} casos.</translation>
    </message>
    <message>
      <source>A place within a cluster is measured against the rest of that cluster.</source>
      <translation>Um lugar dentro de um cluster é medido contra o resto desse cluster.</translation>
    </message>
    <message>
      <source>A power study draws its maps by chance alone. Turn {VARIATION} off.</source>
      <translation>Um estudo de poder sorteia os seus mapas só pelo acaso. Desligue {VARIATION}.</translation>
    </message>
    <message>
      <source>A power study plants clusters in space only. Leave the space-time scan out.</source>
      <translation>Um estudo de poder simula clusters só no espaço. Retire a varredura espaço-temporal.</translation>
    </message>
    <message>
      <source>A prospective scan tries only the clusters that are still going on, and gives each its recurrence interval: how often chance alone would raise such an alarm. For routine surveillance, use Watch.</source>
      <translation>Uma varredura prospectiva testa apenas os clusters ainda em curso e dá a cada um o seu intervalo de recorrência: com que frequência o acaso, sozinho, daria um alarme assim. Para a vigilância de rotina, use Vigilância.</translation>
    </message>
    <message>
      <source>A quotation mark that opens near line {line} of the table is never closed. Remove it, or close it.</source>
      <translation>Aspas abertas perto da linha {line} da tabela nunca são fechadas. Remova-as ou feche-as.</translation>
    </message>
    <message>
      <source>A region with no row has</source>
      <translation>Uma região sem linha tem</translation>
    </message>
    <message>
      <source>A result of this project cannot be shown. {reason}</source>
      <translation>Não é possível mostrar um resultado deste projeto. {reason}</translation>
    </message>
    <message>
      <source>A risk of 2 means twice the expected rate. Risks are corrected for the search.</source>
      <translation>Um risco de 2 significa o dobro da taxa esperada. Os riscos são corrigidos pela busca.</translation>
    </message>
    <message>
      <source>A risk of 2 means twice the rate elsewhere. Risks are corrected for the search.</source>
      <translation>Um risco de 2 significa o dobro da taxa do restante. Os riscos são corrigidos pela busca.</translation>
    </message>
    <message>
      <source>A secondary cluster may share regions with a stronger one, at times that do not touch.</source>
      <translation>Um cluster secundário pode compartilhar regiões com um mais forte, em períodos que não se tocam.</translation>
    </message>
    <message>
      <source>A significant cluster is called raised. It stands out if it stayed significant when scored as a negative binomial count, with the variance that the data showed outside the clusters that stand out.</source>
      <translation>Um cluster significativo é dito elevado. Ele se destaca se continuou significativo quando avaliado como uma contagem binomial negativa, com a variância que os dados mostraram fora dos clusters que se destacam.</translation>
    </message>
    <message>
      <source>A significant cluster is called raised. It stands out if it stayed significant when the regions' risks were allowed to vary independently, with their estimated standard deviation of {percent}%.</source>
      <translation>Um cluster significativo é dito elevado. Ele se destaca se continuou significativo quando se admitiu que os riscos das regiões variam de forma independente, com o desvio padrão estimado de {percent}%.</translation>
    </message>
    <message>
      <source>A suppressed cell, such as &lt;5 or *, counts as</source>
      <translation>Uma célula suprimida, como &lt;5 ou *, vale</translation>
    </message>
    <message>
      <source>A table</source>
      <translation>Uma tabela</translation>
    </message>
    <message>
      <source>A watch looks only for high counts, under the Poisson model.</source>
      <translation>A vigilância procura apenas contagens altas, sob o modelo de Poisson.</translation>
    </message>
    <message>
      <source>A watch needs at least two periods. Choose a shorter {PERIOD}, or raise {PAST_PERIODS}.</source>
      <translation>A vigilância precisa de pelo menos dois períodos. Escolha um {PERIOD} mais curto ou aumente {PAST_PERIODS}.</translation>
    </message>
    <message>
      <source>A watch needs dates, and the project has none. Change {SCAN}.</source>
      <translation>A vigilância precisa de datas, e o projeto não as tem. Altere {SCAN}.</translation>
    </message>
    <message>
      <source>About half its limit</source>
      <translation>Cerca de metade do limite</translation>
    </message>
    <message>
      <source>Add a layer of regions to the project, or press 'Load example'.</source>
      <translation>Adicione uma camada de regiões ao projeto, ou clique em 'Carregar exemplo'.</translation>
    </message>
    <message>
      <source>Add links</source>
      <translation>Somar ligações</translation>
    </message>
    <message>
      <source>Add them up</source>
      <translation>Somar</translation>
    </message>
    <message>
      <source>Add this zone as a layer</source>
      <translation>Criar camada da zona</translation>
    </message>
    <message>
      <source>Add to a print layout</source>
      <translation>Adicionar a um layout</translation>
    </message>
    <message>
      <source>Add up its {count} values</source>
      <translation>Somar os {count} valores</translation>
    </message>
    <message>
      <source>Added by you</source>
      <translation>Incluída por você</translation>
    </message>
    <message>
      <source>Added up over "{field}" ({levels}).</source>
      <translation>Somado sobre "{field}" ({levels}).</translation>
    </message>
    <message>
      <source>Adds most to the map's rise</source>
      <translation>Mais contribui para a alta do mapa</translation>
    </message>
    <message>
      <source>Adjust for it</source>
      <translation>Ajustar por ela</translation>
    </message>
    <message>
      <source>Adjust for the day of the week</source>
      <translation>Ajustar pelo dia da semana</translation>
    </message>
    <message>
      <source>Adjusted for</source>
      <translation>Ajustado por</translation>
    </message>
    <message>
      <source>Adjusted for the day of the week.</source>
      <translation>Ajustado pelo dia da semana.</translation>
    </message>
    <message>
      <source>Adjusted for {strata}.</source>
      <translation>Ajustado por {strata}.</translation>
    </message>
    <message>
      <source>Adjusted only for what the expected cases allow for.</source>
      <translation>Ajustado apenas pelo que os casos esperados consideram.</translation>
    </message>
    <message>
      <source>Alarm</source>
      <translation>Alarme</translation>
    </message>
    <message>
      <source>Alarm that has ended</source>
      <translation>Alarme que terminou</translation>
    </message>
    <message>
      <source>Alarms</source>
      <translation>Alarmes</translation>
    </message>
    <message>
      <source>Alarms by place</source>
      <translation>Alarmes por lugar</translation>
    </message>
    <message>
      <source>Alarms, by their risk</source>
      <translation>Alarmes, pelo seu risco</translation>
    </message>
    <message>
      <source>All</source>
      <translation>Todas</translation>
    </message>
    <message>
      <source>All {rows} rows matched a region. Regions with no row, and so zero cases: {empty} of {count}.</source>
      <translation>Todas as {rows} linhas corresponderam a uma região. Regiões sem linha e, portanto, com zero casos: {empty} de {count}.</translation>
    </message>
    <message>
      <source>Allow for extra variation</source>
      <translation>Considerar a variação extra</translation>
    </message>
    <message>
      <source>An alarm is beyond a place's own usual level, the season, and the way that these data vary.</source>
      <translation>Um alarme vai além do nível habitual do próprio lugar, da estação e do modo como estes dados variam.</translation>
    </message>
    <message>
      <source>An earlier release made this result. Run the scan again to see which clusters stand out.</source>
      <translation>Este resultado é de uma versão anterior. Execute a varredura de novo para ver quais clusters se destacam.</translation>
    </message>
    <message>
      <source>An expression, such as: "Sex" = 'Persons'</source>
      <translation>Uma expressão, como: "Sex" = 'Persons'</translation>
    </message>
    <message>
      <source>Analysed on {day}, with ZoneScan {version}.</source>
      <translation>Analisado em {day}, com o ZoneScan {version}.</translation>
    </message>
    <message>
      <source>Analysed with ZoneScan {version}.</source>
      <translation>Analisado com o ZoneScan {version}.</translation>
    </message>
    <message>
      <source>Any shape</source>
      <translation>Qualquer forma</translation>
    </message>
    <message>
      <source>Appendix</source>
      <translation>Apêndice</translation>
    </message>
    <message>
      <source>Are as written</source>
      <translation>Estão como foram escritas</translation>
    </message>
    <message>
      <source>As in SaTScan, small p-values come from a Gumbel distribution fitted to the replications.</source>
      <translation>Como no SaTScan, os valores-p pequenos vêm de uma distribuição de Gumbel ajustada às replicações.</translation>
    </message>
    <message>
      <source>As in SaTScan: circles, and ellipses up to five times as long as they are wide, at many angles.</source>
      <translation>Como no SaTScan: círculos, e elipses até cinco vezes mais longas que largas, em vários ângulos.</translation>
    </message>
    <message>
      <source>As the project asks</source>
      <translation>Como o projeto pede</translation>
    </message>
    <message>
      <source>At {low} to {high}% of the sizes</source>
      <translation>Em {low} a {high}% dos tamanhos</translation>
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
      <source>Being corrected, a risk is nearer 1 than the plain rates suggest.</source>
      <translation>Por ser corrigido, um risco fica mais perto de 1 do que as taxas brutas sugerem.</translation>
    </message>
    <message>
      <source>Bernoulli</source>
      <translation>Bernoulli</translation>
    </message>
    <message>
      <source>Besides "{value}", "{field}" must hold one value, for the controls. It holds: {values}. Say which; people with any other are left out.</source>
      <translation>Além de "{value}", "{field}" deve ter um só valor, para os controles. Ele tem: {values}. Informe qual; as pessoas com qualquer outro são excluídas.</translation>
    </message>
    <message>
      <source>Both rates are for a cluster's own dates taken together, so a longer cluster adds up more cases.</source>
      <translation>As duas taxas valem para as datas do próprio cluster em conjunto, e por isso um cluster mais longo soma mais casos.</translation>
    </message>
    <message>
      <source>Break {count}</source>
      <translation>Limite {count}</translation>
    </message>
    <message>
      <source>By their titles, "{field}" goes with "{other}", and not with "{baseline}", which was taken as the population. With the people of another year or group, the clusters may be false. Check {POPULATION}.</source>
      <translation>Pelos títulos, "{field}" corresponde a "{other}", e não a "{baseline}", que foi tomado como a população. Com as pessoas de outro ano ou grupo, os clusters podem ser falsos. Verifique {POPULATION}.</translation>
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
      <source>Cases and controls</source>
      <translation>Casos e controles</translation>
    </message>
    <message>
      <source>Cases are also up across the rest of the map: {cases} {last}, against a median of {usual}.</source>
      <translation>Os casos também subiram no restante do mapa: {cases} {last}, contra uma mediana de {usual}.</translation>
    </message>
    <message>
      <source>Cases are up across the whole map.</source>
      <translation>Os casos subiram no mapa inteiro.</translation>
    </message>
    <message>
      <source>Cases are up across the whole map: {cases} {last}, against a median of {usual}.</source>
      <translation>Os casos subiram no mapa todo: {cases} {last}, contra uma mediana de {usual}.</translation>
    </message>
    <message>
      <source>Cases from</source>
      <translation>Casos de</translation>
    </message>
    <message>
      <source>Cases in strata that have no population: {cases} ({names}). They are counted, and taken to be spread like the other cases.</source>
      <translation>Casos em estratos sem população: {cases} ({names}). São contados, supondo que se distribuem como os demais casos.</translation>
    </message>
    <message>
      <source>Cases in the first running totals ({dates}), which seem to be of earlier dates and are not counted: {cases}. If they are of that date, name "{field}" in {ADD_UP}.</source>
      <translation>Casos nos primeiros totais acumulados ({dates}), que parecem ser de datas anteriores e não são contados: {cases}. Se forem dessa data, indique "{field}" em {ADD_UP}.</translation>
    </message>
    <message>
      <source>Cases in the last period</source>
      <translation>Casos no último período</translation>
    </message>
    <message>
      <source>Cases on each simulated map</source>
      <translation>Casos em cada mapa simulado</translation>
    </message>
    <message>
      <source>Cases on the whole map</source>
      <translation>Casos em todo o mapa</translation>
    </message>
    <message>
      <source>Cases outside the study, {start} to {end}, which are not counted: {cases}.</source>
      <translation>Casos fora do estudo, de {start} a {end}, que não são contados: {cases}.</translation>
    </message>
    <message>
      <source>Cases that were not yet known on {end}, which are not counted: {cases}.</source>
      <translation>Casos ainda desconhecidos em {end}, que não são contados: {cases}.</translation>
    </message>
    <message>
      <source>Cases whose date in "{field}" is before their onset, which are taken as reported at once: {cases}. Their rows are: {rows}.</source>
      <translation>Casos cuja data em "{field}" é anterior ao início, tomados como notificados de imediato: {cases}. Suas linhas são: {rows}.</translation>
    </message>
    <message>
      <source>Cases with no date in "{field}", which are not counted: {cases}. Their rows are: {rows}.</source>
      <translation>Casos sem data em "{field}", que não são contados: {cases}. Suas linhas são: {rows}.</translation>
    </message>
    <message>
      <source>Cases with no date in "{field}", which count from their onset, and tell nothing of delays: {cases}. Their rows are: {rows}.</source>
      <translation>Casos sem data em "{field}", que contam a partir do início e nada dizem sobre os atrasos: {cases}. Suas linhas são: {rows}.</translation>
    </message>
    <message>
      <source>Caveats about the data are on the next page: {count}.</source>
      <translation>As ressalvas sobre os dados estão na próxima página: {count}.</translation>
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
      <source>Centres need both {X_FIELD} and {Y_FIELD}. Choose both, or neither.</source>
      <translation>Os centros precisam de {X_FIELD} e {Y_FIELD}. Escolha os dois ou nenhum.</translation>
    </message>
    <message>
      <source>Chance alone</source>
      <translation>Só o acaso</translation>
    </message>
    <message>
      <source>Chance alone would raise such an alarm at most once in {time}.</source>
      <translation>O acaso, sozinho, daria um alarme assim no máximo uma vez em {time}.</translation>
    </message>
    <message>
      <source>Chance can explain the latest counts ({p}).</source>
      <translation>O acaso pode explicar as contagens mais recentes ({p}).</translation>
    </message>
    <message>
      <source>Chance of a mutation</source>
      <translation>Probabilidade de mutação</translation>
    </message>
    <message>
      <source>Chance of being in a cluster</source>
      <translation>Chance de estar em um cluster</translation>
    </message>
    <message>
      <source>Chance of being in an alarm</source>
      <translation>Chance de estar em um alarme</translation>
    </message>
    <message>
      <source>Chance, period by period</source>
      <translation>Chance, período a período</translation>
    </message>
    <message>
      <source>Checking for extra variation</source>
      <translation>Verificando se há variação extra</translation>
    </message>
    <message>
      <source>Checking the size of the job</source>
      <translation>Verificando o tamanho da tarefa</translation>
    </message>
    <message>
      <source>Checking the table</source>
      <translation>Verificando a tabela</translation>
    </message>
    <message>
      <source>Choose Python…</source>
      <translation>Escolher Python…</translation>
    </message>
    <message>
      <source>Choose a file</source>
      <translation>Escolha um arquivo</translation>
    </message>
    <message>
      <source>Choose a layer, its cases, and its population or expected cases. Everything else has a sound default.</source>
      <translation>Escolha uma camada, seus casos e sua população ou casos esperados. Todo o resto tem um padrão adequado.</translation>
    </message>
    <message>
      <source>Choose a population field ({POPULATION}) or a field of expected cases ({EXPECTED}).</source>
      <translation>Escolha um campo de população ({POPULATION}) ou de casos esperados ({EXPECTED}).</translation>
    </message>
    <message>
      <source>Choose a table ({TABLE}) or a layer of points ({POINTS}).</source>
      <translation>Escolha uma tabela ({TABLE}) ou uma camada de pontos ({POINTS}).</translation>
    </message>
    <message>
      <source>Choose either a table ({TABLE}) or a layer of points ({POINTS}), and not both.</source>
      <translation>Escolha uma tabela ({TABLE}) ou uma camada de pontos ({POINTS}), mas não as duas.</translation>
    </message>
    <message>
      <source>Choose the cases. Several fields could be meant: {names}.</source>
      <translation>Escolha os casos. Vários campos são possíveis: {names}.</translation>
    </message>
    <message>
      <source>Choose the column that counts the cases.</source>
      <translation>Escolha a coluna que conta os casos.</translation>
    </message>
    <message>
      <source>Choose the column that holds the dates.</source>
      <translation>Escolha a coluna que contém as datas.</translation>
    </message>
    <message>
      <source>Choose the field that holds the cases ({CASES}).</source>
      <translation>Escolha o campo com os casos ({CASES}).</translation>
    </message>
    <message>
      <source>Choose the field that holds the dates ({DATE}).</source>
      <translation>Escolha o campo com as datas ({DATE}).</translation>
    </message>
    <message>
      <source>Choose the field that holds the dates. If the cases are in a table or are points, say so under 'Cases from'.</source>
      <translation>Escolha o campo que contém as datas. Se os casos estão em uma tabela ou são pontos, indique isso em 'Casos de'.</translation>
    </message>
    <message>
      <source>Choose the field that says who is a case as the cases. The others are controls.</source>
      <translation>Escolha, para os casos, o campo que diz quem é caso. Os demais são controles.</translation>
    </message>
    <message>
      <source>Choose the fields of cases and of controls. If each feature is a person, choose only the field that says which, and the value that marks a case.</source>
      <translation>Escolha os campos de casos e de controles. Se cada feição é uma pessoa, escolha só o campo que diz o que ela é, e o valor que indica um caso.</translation>
    </message>
    <message>
      <source>Choose the fields that hold the cases and the population. If they are in a table or are points, say so under 'Cases from'.</source>
      <translation>Escolha os campos com os casos e a população. Se estiverem em uma tabela ou forem pontos, informe isso em 'Casos de'.</translation>
    </message>
    <message>
      <source>Choose the layer of points.</source>
      <translation>Escolha a camada de pontos.</translation>
    </message>
    <message>
      <source>Choose the population of the cases' own group and years. Several fields could be meant: {names}.</source>
      <translation>Escolha a população do mesmo grupo e dos mesmos anos dos casos. Vários campos são possíveis: {names}.</translation>
    </message>
    <message>
      <source>Choose the program python3, or python.exe</source>
      <translation>Escolha o programa python3, ou python.exe</translation>
    </message>
    <message>
      <source>Choose the table of the population, its column of regions, and its column of people.</source>
      <translation>Escolha a tabela da população, sua coluna de regiões e sua coluna de pessoas.</translation>
    </message>
    <message>
      <source>Choose the table's column of regions, and the map's field that matches it.</source>
      <translation>Escolha a coluna de regiões da tabela e o campo do mapa que corresponde a ela.</translation>
    </message>
    <message>
      <source>Choose the table, or press '…' for a file.</source>
      <translation>Escolha a tabela, ou clique em '…' para abrir um arquivo.</translation>
    </message>
    <message>
      <source>Choose where the population is.</source>
      <translation>Escolha onde está a população.</translation>
    </message>
    <message>
      <source>Circles</source>
      <translation>Círculos</translation>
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
      <source>Cluster of high rates</source>
      <translation>Cluster de taxas altas</translation>
    </message>
    <message>
      <source>Cluster of low rates</source>
      <translation>Cluster de taxas baixas</translation>
    </message>
    <message>
      <source>Cluster that it is coloured for; negative if it only may belong</source>
      <translation>Cluster pelo qual é colorida; negativo se apenas pode pertencer</translation>
    </message>
    <message>
      <source>Cluster {rank} leans one way in most of its regions, and the other way in its total and its risk. A populous region in it goes against the rest, and counts for little once extra variation is allowed for.</source>
      <translation>O cluster {rank} pende para um lado na maioria de suas regiões, e para o outro no total e no risco. Uma região populosa nele contraria as demais e pesa pouco quando se considera a variação extra.</translation>
    </message>
    <message>
      <source>Cluster {rank} rests on one point: an institution, or a failed geocode.</source>
      <translation>O cluster {rank} depende de um só ponto: uma instituição, ou uma falha de geocodificação.</translation>
    </message>
    <message>
      <source>Cluster {rank} was found by: {scan}.</source>
      <translation>O cluster {rank} foi encontrado por: {scan}.</translation>
    </message>
    <message>
      <source>Cluster {rank}, {side}: {zone}.</source>
      <translation>Cluster {rank}, taxa {side}: {zone}.</translation>
    </message>
    <message>
      <source>Cluster {rank}. {notes}</source>
      <translation>Cluster {rank}. {notes}</translation>
    </message>
    <message>
      <source>Cluster's grade: 2 stands out, 1 raised</source>
      <translation>Grau do cluster: 2 se destaca, 1 elevado</translation>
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
      <source>Clusters, by their risk</source>
      <translation>Clusters, pelo seu risco</translation>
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
      <source>Column of controls</source>
      <translation>Coluna de controles</translation>
    </message>
    <message>
      <source>Column of controls or negative tests, in place of the population</source>
      <translation>Coluna de controles ou testes negativos, no lugar da população</translation>
    </message>
    <message>
      <source>Column of dates (empty: each period has a column)</source>
      <translation>Coluna de datas (vazia: cada período tem uma coluna)</translation>
    </message>
    <message>
      <source>Column of expected cases, in place of the population</source>
      <translation>Coluna de casos esperados, em lugar da população</translation>
    </message>
    <message>
      <source>Column of population</source>
      <translation>Coluna de população</translation>
    </message>
    <message>
      <source>Column of the dates of report</source>
      <translation>Coluna das datas de notificação</translation>
    </message>
    <message>
      <source>Column of years, where the dates are only weeks or months</source>
      <translation>Coluna dos anos, quando as datas são só semanas ou meses</translation>
    </message>
    <message>
      <source>Column that names the case or incident</source>
      <translation>Coluna que identifica o caso ou a ocorrência</translation>
    </message>
    <message>
      <source>Column that tells which of a revised row's versions is the latest</source>
      <translation>Coluna que indica a versão mais recente de uma linha revisada</translation>
    </message>
    <message>
      <source>Column with the region's name or code</source>
      <translation>Coluna com o nome ou código da região</translation>
    </message>
    <message>
      <source>Column with the region's name or code (empty: each region has a column)</source>
      <translation>Coluna com o nome ou código da região (vazia: cada região tem uma coluna)</translation>
    </message>
    <message>
      <source>Column with the wider area</source>
      <translation>Coluna com a área maior</translation>
    </message>
    <message>
      <source>Columns of strata, with commas between them</source>
      <translation>Colunas de estratos, separadas por vírgulas</translation>
    </message>
    <message>
      <source>Columns to add up over, even if they seem to overlap</source>
      <translation>Colunas sobre as quais somar, mesmo que pareçam se sobrepor</translation>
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
      <source>Compactness, non-connectivity and cohesion</source>
      <translation>Compacidade, não conectividade e coesão</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>Comparar com</translation>
    </message>
    <message>
      <source>Compared with each place's own usual level, allowing for the season.</source>
      <translation>Comparado com o nível habitual de cada lugar, considerando a estação.</translation>
    </message>
    <message>
      <source>Compared with each place's usual level, allowing for trend and season.</source>
      <translation>Comparado com o nível habitual de cada lugar, considerando tendência e sazonalidade.</translation>
    </message>
    <message>
      <source>Compared with the controls; not adjusted for trend or season.</source>
      <translation>Comparado com os controles; sem ajuste por tendência ou sazonalidade.</translation>
    </message>
    <message>
      <source>Compared with the expected cases, allowing for trend and season.</source>
      <translation>Comparado com os casos esperados, considerando tendência e sazonalidade.</translation>
    </message>
    <message>
      <source>Compared with the expected cases; not adjusted further for trend or season.</source>
      <translation>Comparado com os casos esperados; sem outro ajuste para tendência ou sazonalidade.</translation>
    </message>
    <message>
      <source>Compared with the population, allowing for trend and season.</source>
      <translation>Comparado com a população, considerando tendência e sazonalidade.</translation>
    </message>
    <message>
      <source>Compared with the population; not adjusted for trend or season.</source>
      <translation>Comparado com a população; sem ajuste por tendência ou sazonalidade.</translation>
    </message>
    <message>
      <source>Compiling (first run only)</source>
      <translation>Compilando (só na primeira vez)</translation>
    </message>
    <message>
      <source>Compiling the scans, which takes about a minute, once</source>
      <translation>Compilando as varreduras, o que leva cerca de um minuto, uma só vez</translation>
    </message>
    <message>
      <source>Computed from {source}</source>
      <translation>Calculado a partir de {source}</translation>
    </message>
    <message>
      <source>Continuing</source>
      <translation>Continua</translation>
    </message>
    <message>
      <source>Controls</source>
      <translation>Controles</translation>
    </message>
    <message>
      <source>Controls take the place of the population. Keep one of {CONTROLS}, {CASE_VALUE}, and {POPULATION} or {EXPECTED}.</source>
      <translation>Os controles substituem a população. Mantenha só uma opção: {CONTROLS}, {CASE_VALUE}, ou {POPULATION} ou {EXPECTED}.</translation>
    </message>
    <message>
      <source>Controls, in place of the population</source>
      <translation>Controles, no lugar da população</translation>
    </message>
    <message>
      <source>Controls, or negative tests</source>
      <translation>Controles ou testes negativos</translation>
    </message>
    <message>
      <source>Controls: {field}</source>
      <translation>Controles: {field}</translation>
    </message>
    <message>
      <source>Copy as Python</source>
      <translation>Copiar em Python</translation>
    </message>
    <message>
      <source>Corrected risk</source>
      <translation>Risco corrigido</translation>
    </message>
    <message>
      <source>Count each "{field}" once</source>
      <translation>Contar cada "{field}" uma vez</translation>
    </message>
    <message>
      <source>Count each as zero</source>
      <translation>Contar como zero</translation>
    </message>
    <message>
      <source>Count each once</source>
      <translation>Contar uma só vez</translation>
    </message>
    <message>
      <source>Count every row</source>
      <translation>Contar todas as linhas</translation>
    </message>
    <message>
      <source>Count them in {layer}</source>
      <translation>Contá-los em {layer}</translation>
    </message>
    <message>
      <source>Counting false alarms</source>
      <translation>Contando alarmes falsos</translation>
    </message>
    <message>
      <source>Counting the points</source>
      <translation>Contando os pontos</translation>
    </message>
    <message>
      <source>Counts from a table or points</source>
      <translation>Contagens de uma tabela ou de pontos</translation>
    </message>
    <message>
      <source>Counts in {path} that lie outside the study's dates, and are left out: {cases}.</source>
      <translation>Contagens em {path} que estão fora das datas do estudo e são deixadas de fora: {cases}.</translation>
    </message>
    <message>
      <source>Dashes or empty cells in "{field}" read as zero: {count}. If they mean no data, set {DASH}.</source>
      <translation>Traços ou células vazias em "{field}" lidos como zero: {count}. Se indicam dado ausente, defina {DASH}.</translation>
    </message>
    <message>
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <source>Dated rows need one entry in each column, a feature that exists, and no negative count.</source>
      <translation>Linhas com data precisam de um valor em cada coluna, de uma feição que exista e de contagens não negativas.</translation>
    </message>
    <message>
      <source>Dates</source>
      <translation>Datas</translation>
    </message>
    <message>
      <source>Dates up to the 12th of a month</source>
      <translation>Datas até o dia 12 de cada mês</translation>
    </message>
    <message>
      <source>Day</source>
      <translation>Dia</translation>
    </message>
    <message>
      <source>Day first</source>
      <translation>Dia primeiro</translation>
    </message>
    <message>
      <source>Days between false alarms</source>
      <translation>Dias entre alarmes falsos</translation>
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
      <source>Divide: high side</source>
      <translation>Divisão: lado alto</translation>
    </message>
    <message>
      <source>Divide: low side</source>
      <translation>Divisão: lado baixo</translation>
    </message>
    <message>
      <source>Do without dates of report</source>
      <translation>Dispensar as datas de notificação</translation>
    </message>
    <message>
      <source>Doubling time, days</source>
      <translation>Tempo de duplicação, dias</translation>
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
      <source>Each "{field}" is taken to stand for the time between two of them: {date} for {start} to {end}.</source>
      <translation>Cada "{field}" é tomado como o intervalo entre dois deles: {date} para {start} a {end}.</translation>
    </message>
    <message>
      <source>Each "{field}" spans two years, and is dated as the first of them.</source>
      <translation>Cada "{field}" abrange dois anos e recebe a data do primeiro.</translation>
    </message>
    <message>
      <source>Each cluster comes outlined, with its risk and a grade: it is raised if it is more than chance, and stands out if it is also beyond the usual differences between places. Each region's support is an estimate of the chance that it truly belongs to one.</source>
      <translation>Cada cluster vem contornado, com seu risco e um grau: é elevado se vai além do acaso, e se destaca se também vai além das diferenças habituais entre lugares. O suporte de cada região estima a chance de ela realmente pertencer a um deles.</translation>
    </message>
    <message>
      <source>Each cluster's risk, and the range in which it very likely lies. At the dashed line it would be usual.</source>
      <translation>O risco de cada cluster e a faixa em que muito provavelmente está. Na linha tracejada, seria o habitual.</translation>
    </message>
    <message>
      <source>Each cluster's risk, with its 95% interval</source>
      <translation>O risco de cada cluster, com seu intervalo de 95%</translation>
    </message>
    <message>
      <source>Each has people of its own: add them up</source>
      <translation>Cada um tem sua própria população: somar</translation>
    </message>
    <message>
      <source>Each is a case or a control</source>
      <translation>Cada um é caso ou controle</translation>
    </message>
    <message>
      <source>Each period has a column</source>
      <translation>Cada período tem uma coluna</translation>
    </message>
    <message>
      <source>Each period's cases were expected in proportion to its person-days, and kept their number in the replications.</source>
      <translation>Os casos de cada período eram esperados em proporção às suas pessoas-dia, e seu número foi mantido nas replicações.</translation>
    </message>
    <message>
      <source>Each place's usual level, and the whole map's trend and seasons.</source>
      <translation>O nível habitual de cada lugar, e a tendência e a sazonalidade do mapa todo.</translation>
    </message>
    <message>
      <source>Each place's usual level, the whole map's season and, in daily data, each place's weekdays.</source>
      <translation>O nível habitual de cada lugar, a sazonalidade do mapa todo e, em dados diários, os dias da semana de cada lugar.</translation>
    </message>
    <message>
      <source>Each point is a zone that no other beats on both strength and regularity. The blue lines judge one point alone; the p-value that decides also allows for choosing among them.</source>
      <translation>Cada ponto é uma zona que nenhuma outra supera em força e regularidade ao mesmo tempo. As linhas azuis julgam um ponto isolado; o valor-p que decide considera também a escolha entre eles.</translation>
    </message>
    <message>
      <source>Each point is one case</source>
      <translation>Cada ponto é um caso</translation>
    </message>
    <message>
      <source>Each region has a column</source>
      <translation>Cada região tem uma coluna</translation>
    </message>
    <message>
      <source>Each region's support, an estimate of the chance that it belongs to a significant cluster, combines the likelihood of the zones that hold it with its own counts and its neighbours' support.</source>
      <translation>O suporte de cada região, uma estimativa da chance de ela pertencer a um cluster significativo, combina a verossimilhança das zonas que a contêm com as suas próprias contagens e o suporte dos seus vizinhos.</translation>
    </message>
    <message>
      <source>Each replication drew the cases from among the cases and controls, who kept their places and dates.</source>
      <translation>Cada replicação sorteou os casos entre os casos e controles, que mantiveram seus lugares e datas.</translation>
    </message>
    <message>
      <source>Each row counts as one case. To read a column of counts, name it as {CASES}.</source>
      <translation>Cada linha conta como um caso. Para ler uma coluna de contagens, indique-a em {CASES}.</translation>
    </message>
    <message>
      <source>Each row counts as one person.</source>
      <translation>Cada linha conta como uma pessoa.</translation>
    </message>
    <message>
      <source>Each row is a case of its own</source>
      <translation>Cada linha é um caso distinto</translation>
    </message>
    <message>
      <source>Each row is a person: the value that marks a case</source>
      <translation>Cada linha é uma pessoa: o valor que indica um caso</translation>
    </message>
    <message>
      <source>Each row is one case</source>
      <translation>Cada linha é um caso</translation>
    </message>
    <message>
      <source>Each zone was tried in every run of periods.</source>
      <translation>Cada zona foi testada em todas as sequências de períodos.</translation>
    </message>
    <message>
      <source>Each zone was tried in runs of periods that reached the last (Kulldorff 2001).</source>
      <translation>Cada zona foi testada em sequências de períodos que chegavam ao último (Kulldorff 2001).</translation>
    </message>
    <message>
      <source>Earlier runs</source>
      <translation>Execuções anteriores</translation>
    </message>
    <message>
      <source>Ellipses</source>
      <translation>Elipses</translation>
    </message>
    <message>
      <source>Elliptic scan</source>
      <translation>Varredura elíptica</translation>
    </message>
    <message>
      <source>Elsewhere</source>
      <translation>No restante</translation>
    </message>
    <message>
      <source>End the resampling now, and keep the intensity map as it is.</source>
      <translation>Encerra a reamostragem agora e mantém o mapa de intensidade como está.</translation>
    </message>
    <message>
      <source>Ended</source>
      <translation>Terminou</translation>
    </message>
    <message>
      <source>Ended, still high</source>
      <translation>Encerrado, ainda alto</translation>
    </message>
    <message>
      <source>Estimating the support</source>
      <translation>Estimando o suporte</translation>
    </message>
    <message>
      <source>Every date must be a day, such as 2021-03-04.</source>
      <translation>Toda data deve ser um dia, como 2021-03-04.</translation>
    </message>
    <message>
      <source>Every region has more than {percent}% of "{field}", so no zone fits. Raise {MAX_PERCENT}.</source>
      <translation>Toda região tem mais de {percent}% de "{field}", então nenhuma zona cabe no limite. Aumente {MAX_PERCENT}.</translation>
    </message>
    <message>
      <source>Every region has the same number of rows, so this seems to be no list of cases. Name the column that counts them ({CASES}).</source>
      <translation>Todas as regiões têm o mesmo número de linhas, então isto não parece uma lista de casos. Informe a coluna que os conta ({CASES}).</translation>
    </message>
    <message>
      <source>Every time in "{field}" is {hour}:00 UTC or so, which is midnight in a time zone to the east. Each is read as the next day.</source>
      <translation>Todo horário em "{field}" é por volta de {hour}:00 UTC, que é meia-noite em um fuso a leste. Cada um é lido como o dia seguinte.</translation>
    </message>
    <message>
      <source>Everything that ZoneScan needs is installed and works.</source>
      <translation>Tudo de que o ZoneScan precisa está instalado e funciona.</translation>
    </message>
    <message>
      <source>Everything, to open again</source>
      <translation>Tudo, para abrir de novo</translation>
    </message>
    <message>
      <source>Excess</source>
      <translation>Excesso</translation>
    </message>
    <message>
      <source>Excess cases</source>
      <translation>Casos em excesso</translation>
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
      <source>Expected cases by {STRATA} need cases and a population. Name the {POPULATION} column, in this table or in a {POPULATION_TABLE}.</source>
      <translation>Os casos esperados por {STRATA} precisam de casos e de uma população. Informe a coluna {POPULATION}, nesta tabela ou em uma {POPULATION_TABLE}.</translation>
    </message>
    <message>
      <source>Expected cases came from the cases alone, whose dates were shuffled for the replications (Kulldorff et al. 2005).</source>
      <translation>Os casos esperados vieram só dos próprios casos, cujas datas foram permutadas nas replicações (Kulldorff et al. 2005).</translation>
    </message>
    <message>
      <source>Expected cases followed each region's level in the periods before the run, and the whole map's cases without any outbreak's. Counts were scored as negative binomial ones, with the variance of the quiet past or of the same period's other regions, whichever was more. The replications were spread over the history, and p is one period over the recurrence interval. An alarm went on while its latest cases were above the usual at p &lt; 0.01.</source>
      <translation>Os casos esperados seguiram o nível de cada região nos períodos anteriores à sequência, e os casos do mapa inteiro sem os de nenhum surto. As contagens foram pontuadas como binomiais negativas, com a variância do passado calmo ou a das outras regiões no mesmo período, a que fosse maior. As replicações foram distribuídas pelo histórico, e p é um período sobre o intervalo de recorrência. Um alarme continuou enquanto seus últimos casos estavam acima do usual com p &lt; 0,01.</translation>
    </message>
    <message>
      <source>Expected cases were in proportion to the person-days.</source>
      <translation>Os casos esperados foram proporcionais às pessoas-dia.</translation>
    </message>
    <message>
      <source>Expected cases, in place of the population</source>
      <translation>Casos esperados, no lugar da população</translation>
    </message>
    <message>
      <source>Expected cases: {field}</source>
      <translation>Casos esperados: {field}</translation>
    </message>
    <message>
      <source>Extra variation between regions, estimated and allowed for: {percent}%.</source>
      <translation>Variação extra entre as regiões, estimada e considerada: {percent}%.</translation>
    </message>
    <message>
      <source>Extra variation can be allowed for only under the Poisson model. Change {MODEL}, or {VARIATION}.</source>
      <translation>A variação extra só pode ser considerada no modelo de Poisson. Altere {MODEL} ou {VARIATION}.</translation>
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
      <source>Features left out because they lie at 0, 0, as those do that were never located: {count} ({names}).</source>
      <translation>Feições excluídas por estarem em 0, 0, como as que nunca foram localizadas: {count} ({names}).</translation>
    </message>
    <message>
      <source>Features that share it, such as a county and its islands, are one region.</source>
      <translation>Feições com o mesmo valor, como um município e suas ilhas, são uma só região.</translation>
    </message>
    <message>
      <source>Fewest cases in a high cluster</source>
      <translation>Mínimo de casos em um cluster alto</translation>
    </message>
    <message>
      <source>Field that is 1 in the cluster (empty: the selected features)</source>
      <translation>Campo que vale 1 no cluster (vazio: as feições selecionadas)</translation>
    </message>
    <message>
      <source>Filtered by: {filter}.</source>
      <translation>Filtrado por: {filter}.</translation>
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
      <source>Finding the usual levels</source>
      <translation>Calculando os níveis habituais</translation>
    </message>
    <message>
      <source>Finds where and when the cases were high.</source>
      <translation>Encontra onde e quando os casos foram altos.</translation>
    </message>
    <message>
      <source>First day</source>
      <translation>Primeiro dia</translation>
    </message>
    <message>
      <source>First day, as 2021-03-04</source>
      <translation>Primeiro dia, como 2021-03-04</translation>
    </message>
    <message>
      <source>First rang on</source>
      <translation>Soou pela primeira vez em</translation>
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
      <source>For a yearly average, its number of years. 1 says that they are counts.</source>
      <translation>Para uma média anual, o seu número de anos. 1 indica que são contagens.</translation>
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
      <source>For daily data. Compared with the cases themselves, each place keeps its own weekdays. Otherwise it follows the whole map's.</source>
      <translation>Para dados diários. Comparado com os próprios casos, cada lugar mantém seus dias da semana. Caso contrário, segue os do mapa inteiro.</translation>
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
      <source>For sharing</source>
      <translation>Para compartilhar</translation>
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
      <source>From {start} to {end}. Periods: {count}, by {period}.</source>
      <translation>De {start} a {end}. Períodos: {count}, por {period}.</translation>
    </message>
    <message>
      <source>From {start} to {end}. Periods: {count}, of {period} each.</source>
      <translation>De {start} a {end}. Períodos: {count}, de {period} cada.</translation>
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
      <source>Gini index</source>
      <translation>Índice de Gini</translation>
    </message>
    <message>
      <source>Give `analyse` the settings of a scan, such as Averaged(), and not {value}.</source>
      <translation>Passe a `analyse` as configurações de uma varredura, como Averaged(), e não {value}.</translation>
    </message>
    <message>
      <source>Grade</source>
      <translation>Grau</translation>
    </message>
    <message>
      <source>Grade of the cluster that the support is for</source>
      <translation>Grau do cluster a que o suporte se refere</translation>
    </message>
    <message>
      <source>Grade: 2 stands out, 1 raised</source>
      <translation>Grau: 2 se destaca, 1 elevado</translation>
    </message>
    <message>
      <source>Grading the clusters</source>
      <translation>Atribuindo graus aos clusters</translation>
    </message>
    <message>
      <source>Gumbel p</source>
      <translation>p de Gumbel</translation>
    </message>
    <message>
      <source>Half of the cases are reported within {delay}. Of those of the last period, about {percent}% should be in.</source>
      <translation>Metade dos casos é notificada em até {delay}. Dos casos do último período, cerca de {percent}% já devem ter chegado.</translation>
    </message>
    <message>
      <source>Have day and month swapped</source>
      <translation>Têm o dia e o mês trocados</translation>
    </message>
    <message>
      <source>Hide counts</source>
      <translation>Ocultar contagens</translation>
    </message>
    <message>
      <source>Hide counts under (0: show all)</source>
      <translation>Ocultar contagens abaixo de (0: mostrar todas)</translation>
    </message>
    <message>
      <source>High</source>
      <translation>Alta</translation>
    </message>
    <message>
      <source>High and low rates</source>
      <translation>Taxas altas e baixas</translation>
    </message>
    <message>
      <source>High even for cluster {rank}: {places}.</source>
      <translation>Alto mesmo para o cluster {rank}: {places}.</translation>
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
      <source>History</source>
      <translation>Histórico</translation>
    </message>
    <message>
      <source>History of the watch</source>
      <translation>Histórico da vigilância</translation>
    </message>
    <message>
      <source>How often each region was found</source>
      <translation>Frequência com que cada região foi encontrada</translation>
    </message>
    <message>
      <source>How well each limit's significant clusters set the unusual rates apart from the rest. Higher is better.</source>
      <translation>O quanto os clusters significativos de cada limite separam as taxas incomuns das demais. Quanto maior, melhor.</translation>
    </message>
    <message>
      <source>Hundreds</source>
      <translation>Centenas</translation>
    </message>
    <message>
      <source>Hundreds of thousands</source>
      <translation>Centenas de milhares</translation>
    </message>
    <message>
      <source>ISO weeks, from Monday</source>
      <translation>Semanas ISO, a partir de segunda-feira</translation>
    </message>
    <message>
      <source>If 0, 14 days, 4 weeks or 3 months.</source>
      <translation>Se 0, 14 dias, 4 semanas ou 3 meses.</translation>
    </message>
    <message>
      <source>If 0, half of the study, up to 12 periods.</source>
      <translation>Se 0, metade do estudo, até 12 períodos.</translation>
    </message>
    <message>
      <source>If not set, a field that looks like names, or else the regions' codes.</source>
      <translation>Se não definido, um campo que pareça conter nomes, ou então os códigos das regiões.</translation>
    </message>
    <message>
      <source>If not set, a millionth of the map's diagonal, and any slivers between polygons are closed.</source>
      <translation>Se não for definida, um milionésimo da diagonal do mapa, e as frestas entre polígonos são fechadas.</translation>
    </message>
    <message>
      <source>If not set, one that suits the dates.</source>
      <translation>Se não definido, um adequado às datas.</translation>
    </message>
    <message>
      <source>If not set, people, unless its title or its numbers say otherwise.</source>
      <translation>Se não for definida, pessoas, a menos que o título ou os números indiquem outra coisa.</translation>
    </message>
    <message>
      <source>If not set, the population following the map's trend, or else the cases themselves. Both allow for seasons.</source>
      <translation>Se não definida, a população seguindo a tendência do mapa, ou então os próprios casos. As duas opções consideram a sazonalidade.</translation>
    </message>
    <message>
      <source>In "{field}" a dash may mean zero or no data: {rows}. Say which.</source>
      <translation>Em "{field}", um traço pode significar zero ou dado ausente: {rows}. Informe qual.</translation>
    </message>
    <message>
      <source>In "{field}" the dates up to the 12th of a month had day and month swapped, and were turned back: {cells}. To read them as written, set {TURNED}.</source>
      <translation>Em "{field}", as datas até o dia 12 de cada mês tinham o dia e o mês trocados, e foram corrigidas: {cells}. Para lê-las como foram escritas, defina {TURNED}.</translation>
    </message>
    <message>
      <source>In "{field}" the dates up to the 12th of a month seem to have day and month swapped, as a spreadsheet does: {cells}. Turned round, they fit among the others.</source>
      <translation>Em "{field}", as datas até o dia 12 de cada mês parecem ter o dia e o mês trocados, como faz uma planilha: {cells}. Invertidas, elas se encaixam entre as outras.</translation>
    </message>
    <message>
      <source>In "{field}" the day and the month could be swapped: {cells}. Say which comes first.</source>
      <translation>Em "{field}", o dia e o mês podem estar trocados: {cells}. Informe qual vem primeiro.</translation>
    </message>
    <message>
      <source>In "{field}" the mark may stand for thousands or for decimals: {cells}. Set the decimal mark ({DECIMAL}) to say which.</source>
      <translation>Em "{field}", o separador pode ser de milhares ou decimal: {cells}. Defina o separador decimal ({DECIMAL}) para dizer qual.</translation>
    </message>
    <message>
      <source>In "{field}" the numbers after the year may be weeks or months: {cells}. Say which.</source>
      <translation>Em "{field}", os números após o ano podem ser semanas ou meses: {cells}. Indique qual.</translation>
    </message>
    <message>
      <source>In "{field}" the numbers may be days or years: {cells}. Write each year, with four digits.</source>
      <translation>Em "{field}", os números podem ser dias ou anos: {cells}. Escreva cada ano com quatro dígitos.</translation>
    </message>
    <message>
      <source>In "{field}" the year could come first or last: {cells}. If it is first, write it with four digits. If it is last, say what comes first.</source>
      <translation>Em "{field}", o ano pode vir primeiro ou por último: {cells}. Se vier primeiro, escreva-o com quatro dígitos. Se vier por último, indique o que vem primeiro.</translation>
    </message>
    <message>
      <source>In "{field}" these points hold the sums of others, as a city does of its boroughs, so their cases would be counted twice: {names}. Filter the layer, or select its features, to keep one level.</source>
      <translation>Em "{field}", estes pontos contêm as somas de outros, como uma cidade e os seus bairros, e os seus casos seriam contados duas vezes: {names}. Filtre a camada, ou selecione as feições, para manter um só nível.</translation>
    </message>
    <message>
      <source>In "{field}" these weeks cross the New Year and stand under the wrong year, so they were moved to the right one: {cells}.</source>
      <translation>Em "{field}" estas semanas cruzam o Ano-Novo e estão sob o ano errado, por isso foram movidas para o certo: {cells}.</translation>
    </message>
    <message>
      <source>In a cluster at no size</source>
      <translation>Fora de cluster em todos os tamanhos</translation>
    </message>
    <message>
      <source>In a cluster of high rates</source>
      <translation>Em um cluster de taxas altas</translation>
    </message>
    <message>
      <source>In a cluster of low rates</source>
      <translation>Em um cluster de taxas baixas</translation>
    </message>
    <message>
      <source>In another table…</source>
      <translation>Em outra tabela…</translation>
    </message>
    <message>
      <source>In dates such as 04/03/2021</source>
      <translation>Em datas como 04/03/2021</translation>
    </message>
    <message>
      <source>In no graded cluster</source>
      <translation>Em nenhum cluster classificado</translation>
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
      <source>In the cluster</source>
      <translation>No cluster</translation>
    </message>
    <message>
      <source>In the headline, the labels and the report. The layers' fields and the result file keep every count.</source>
      <translation>Na manchete, nos rótulos e no relatório. Os campos das camadas e o arquivo de resultado mantêm todas as contagens.</translation>
    </message>
    <message>
      <source>In the table</source>
      <translation>Na tabela</translation>
    </message>
    <message>
      <source>In time, the Bernoulli model needs dated {CONTROLS}.</source>
      <translation>No tempo, o modelo de Bernoulli precisa de {CONTROLS} com datas.</translation>
    </message>
    <message>
      <source>In {low} to {high}% of the front's zones</source>
      <translation>Em {low} a {high}% das zonas da fronteira</translation>
    </message>
    <message>
      <source>Individuals can show no extra variation, so each significant cluster stands out.</source>
      <translation>Indivíduos não podem mostrar variação extra, e por isso todo cluster significativo se destaca.</translation>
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
      <source>Intensity bounds</source>
      <translation>Limites de intensidade</translation>
    </message>
    <message>
      <source>Intensity q</source>
      <translation>Intensidade q</translation>
    </message>
    <message>
      <source>Invalid polygons repaired for the analysis: {count} ({names}). The layer is unchanged.</source>
      <translation>Polígonos inválidos corrigidos para a análise: {count} ({names}). A camada não foi alterada.</translation>
    </message>
    <message>
      <source>Is something starting?</source>
      <translation>Algo está começando?</translation>
    </message>
    <message>
      <source>Islands joined to their nearest region: {count}.</source>
      <translation>Ilhas ligadas à região mais próxima: {count}.</translation>
    </message>
    <message>
      <source>It allows for the season, for weekdays and for the way that your data vary, and shows how often it would have rung in the past. Give it the last run's result file, and each alarm is new, continuing or ended.</source>
      <translation>Considera a estação, os dias da semana e o modo como os seus dados variam, e mostra quantas vezes teria soado no passado. Com o arquivo de resultado da última execução, cada alarme é novo, continua ou terminou.</translation>
    </message>
    <message>
      <source>It considers every connected zone among each region's nearest. Each further neighbour doubles their number. The restricted form admits only regions that stand out by themselves, and copes with 30 or more.</source>
      <translation>Considera toda zona conexa entre as regiões mais próximas de cada uma. Cada vizinho a mais dobra o número de zonas. A forma restrita só admite regiões que se destacam sozinhas, e dá conta de 30 ou mais.</translation>
    </message>
    <message>
      <source>It counts cases</source>
      <translation>São contagens de casos</translation>
    </message>
    <message>
      <source>It first rang on {day}.</source>
      <translation>Soou pela primeira vez em {day}.</translation>
    </message>
    <message>
      <source>It has the Poisson, Bernoulli and space-time permutation models, with circles or ellipses, in space or in space and time. A setting that would change the answer, and that ZoneScan lacks, is refused by its name.</source>
      <translation>Tem os modelos de Poisson, de Bernoulli e de permutação espaço-temporal, com círculos ou elipses, no espaço ou no espaço e no tempo. Uma configuração que mudaria a resposta, e que o ZoneScan não tem, é recusada com a indicação do seu nome.</translation>
    </message>
    <message>
      <source>It has {count} cores: {cores}.</source>
      <translation>Tem {count} núcleos: {cores}.</translation>
    </message>
    <message>
      <source>It holds every count, and the name or code of each place.</source>
      <translation>Contém todas as contagens e o nome ou código de cada lugar.</translation>
    </message>
    <message>
      <source>It holds every field and feature of the scanned layer, any cases' locations, and every count. Keep it as safe as the data.</source>
      <translation>Contém todos os campos e feições da camada analisada, a localização de quaisquer casos e todas as contagens. Guarde-o com o mesmo cuidado que os dados.</translation>
    </message>
    <message>
      <source>It is a lasting rise.</source>
      <translation>É uma alta duradoura.</translation>
    </message>
    <message>
      <source>It is as long as the scan allowed, and may be longer.</source>
      <translation>Tem a duração máxima que a varredura permitia, e pode ser mais longo.</translation>
    </message>
    <message>
      <source>It is fading.</source>
      <translation>Está diminuindo.</translation>
    </message>
    <message>
      <source>It is growing, and doubles in about {time}.</source>
      <translation>Está crescendo, e dobra em cerca de {time}.</translation>
    </message>
    <message>
      <source>It is growing.</source>
      <translation>Está crescendo.</translation>
    </message>
    <message>
      <source>It is much the same through the whole study. These dates are only its strongest.</source>
      <translation>É quase o mesmo durante todo o estudo. Estas são apenas suas datas mais fortes.</translation>
    </message>
    <message>
      <source>It is steady.</source>
      <translation>Está estável.</translation>
    </message>
    <message>
      <source>It keeps every zone that no other beats on both strength and regularity: the Pareto front. A region's Pareto frequency is the share of those zones that hold it. The p-value allows for choosing the best of them.</source>
      <translation>Guarda toda zona que nenhuma outra supera em força e regularidade ao mesmo tempo: a fronteira de Pareto. A frequência de Pareto de uma região é a proporção dessas zonas que a contêm. O valor-p leva em conta a escolha da melhor delas.</translation>
    </message>
    <message>
      <source>It likely began {starts}, and ended {ends}.</source>
      <translation>Provavelmente começou {starts} e terminou {ends}.</translation>
    </message>
    <message>
      <source>It likely began {starts}, and reaches the study's last day.</source>
      <translation>Provavelmente começou {starts} e chega ao último dia do estudo.</translation>
    </message>
    <message>
      <source>It likely took place {starts}.</source>
      <translation>Provavelmente ocorreu {starts}.</translation>
    </message>
    <message>
      <source>It may be the file that this run writes, and need not exist the first time.</source>
      <translation>Pode ser o arquivo que esta execução grava, e não precisa existir na primeira vez.</translation>
    </message>
    <message>
      <source>It needs no administrator rights.</source>
      <translation>Não exige direitos de administrador.</translation>
    </message>
    <message>
      <source>It runs several scans on the same random maps and allows for having tried them all, so a p-value of 0.05 still means 5%. The result says which scan found each cluster.</source>
      <translation>Executa várias varreduras nos mesmos mapas aleatórios e leva em conta ter tentado todas, de modo que um valor-p de 0,05 ainda significa 5%. O resultado diz qual varredura encontrou cada cluster.</translation>
    </message>
    <message>
      <source>It weighs the evidence of about a thousand zones of every shape around each region, in place of the best zone's alone. Then it draws the cluster region by region.</source>
      <translation>Pondera a evidência de cerca de mil zonas de todas as formas em torno de cada região, e não só a da melhor zona. Depois desenha o cluster região por região.</translation>
    </message>
    <message>
      <source>It would have rung since {day}.</source>
      <translation>Teria tocado desde {day}.</translation>
    </message>
    <message>
      <source>Iterations</source>
      <translation>Iterações</translation>
    </message>
    <message>
      <source>Its column of regions, if that is named otherwise</source>
      <translation>Sua coluna de regiões, se tiver outro nome</translation>
    </message>
    <message>
      <source>Its deficit, as counted: {count} cases.</source>
      <translation>Seu déficit, como contado: {count} casos.</translation>
    </message>
    <message>
      <source>Its excess, as counted: {count} cases.</source>
      <translation>Seu excesso, como contado: {count} casos.</translation>
    </message>
    <message>
      <source>Its fields "from" and "to" hold region names or codes. The Neighbours tool writes such a table.</source>
      <translation>Os campos "from" e "to" contêm nomes ou códigos de regiões. A ferramenta Vizinhos grava uma tabela assim.</translation>
    </message>
    <message>
      <source>Its people</source>
      <translation>Suas pessoas</translation>
    </message>
    <message>
      <source>Its plain risk. A low cluster must be so many times lower. The random maps are held to the same.</source>
      <translation>Seu risco bruto. Um cluster baixo deve ser tantas vezes menor. O mesmo vale para os mapas aleatórios.</translation>
    </message>
    <message>
      <source>Its regions</source>
      <translation>Suas regiões</translation>
    </message>
    <message>
      <source>Its shape takes in unlikely regions. The likely ones: {names}.</source>
      <translation>Sua forma inclui regiões improváveis. As prováveis: {names}.</translation>
    </message>
    <message>
      <source>January,February,March,April,May,June,July,August,September,October,November,December</source>
      <translation>janeiro,fevereiro,março,abril,maio,junho,julho,agosto,setembro,outubro,novembro,dezembro</translation>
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
      <source>Joined to {map}</source>
      <translation>Unido a {map}</translation>
    </message>
    <message>
      <source>Joins a table (CSV, TSV, XLSX, ODS, DBF or a layer) to a map, or counts points into it, and gives each region its cases, population and expected cases. Type the columns' names as the table's header has them; the ZoneScan panel offers them as lists.</source>
      <translation>Une uma tabela (CSV, TSV, XLSX, ODS, DBF ou uma camada) a um mapa, ou conta pontos nele, e dá a cada região seus casos, sua população e seus casos esperados. Digite os nomes das colunas como estão no cabeçalho da tabela; o painel do ZoneScan os oferece em listas.</translation>
    </message>
    <message>
      <source>Keep only the latest</source>
      <translation>Manter só a mais recente</translation>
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
      <source>LLR is the log likelihood ratio.</source>
      <translation>LLR é o logaritmo da razão de verossimilhança.</translation>
    </message>
    <message>
      <source>LLR of the most likely cluster</source>
      <translation>LLR do cluster principal</translation>
    </message>
    <message>
      <source>Largest cluster, %</source>
      <translation>Maior cluster, %</translation>
    </message>
    <message>
      <source>Largest cluster, % of the population</source>
      <translation>Maior cluster, em % da população</translation>
    </message>
    <message>
      <source>Largest cluster, {share}</source>
      <translation>Maior cluster, {share}</translation>
    </message>
    <message>
      <source>Largest deficit: {place}, {count} cases</source>
      <translation>Maior déficit: {place}, {count} casos</translation>
    </message>
    <message>
      <source>Largest excess: {place}, {count} cases</source>
      <translation>Maior excesso: {place}, {count} casos</translation>
    </message>
    <message>
      <source>Largest radius, km (0: no limit)</source>
      <translation>Maior raio, km (0: sem limite)</translation>
    </message>
    <message>
      <source>Last day</source>
      <translation>Último dia</translation>
    </message>
    <message>
      <source>Last days to leave out</source>
      <translation>Últimos dias a deixar de fora</translation>
    </message>
    <message>
      <source>Late reports may add to the last period.</source>
      <translation>Notificações atrasadas podem aumentar o último período.</translation>
    </message>
    <message>
      <source>Later dates are not yet reported.</source>
      <translation>As datas posteriores ainda não foram notificadas.</translation>
    </message>
    <message>
      <source>Latest</source>
      <translation>Recentes</translation>
    </message>
    <message>
      <source>Layer</source>
      <translation>Camada</translation>
    </message>
    <message>
      <source>Least risk of a cluster</source>
      <translation>Risco mínimo de um cluster</translation>
    </message>
    <message>
      <source>Leave out</source>
      <translation>Deixar de fora</translation>
    </message>
    <message>
      <source>Leave out {labels}</source>
      <translation>Excluir {labels}</translation>
    </message>
    <message>
      <source>Leave them out</source>
      <translation>Deixar de fora</translation>
    </message>
    <message>
      <source>Left out too, because other regions' cases were reported under them: {names}.</source>
      <translation>Também ficam de fora, porque os casos de outras regiões foram notificados nelas: {names}.</translation>
    </message>
    <message>
      <source>Left out: no data</source>
      <translation>Excluída: dado ausente</translation>
    </message>
    <message>
      <source>Likely part of it too, though outside its outline: {names}.</source>
      <translation>Provavelmente também fazem parte, embora fora do contorno: {names}.</translation>
    </message>
    <message>
      <source>Likely regions</source>
      <translation>Regiões prováveis</translation>
    </message>
    <message>
      <source>Limits of {limits}% were tried, each against the replications of the largest. We report the clusters of {best}%, the smallest with the largest Gini index (Han et al. 2016). A region's reliability is the share of the limits at which it was in a significant cluster (Chen et al. 2008).</source>
      <translation>Foram testados os limites de {limits}%, cada um contra as replicações do maior. Relatamos os clusters de {best}%, o menor com o maior índice de Gini (Han et al. 2016). A confiabilidade de uma região é a fração dos limites em que ela esteve em um cluster significativo (Chen et al. 2008).</translation>
    </message>
    <message>
      <source>Line {line} of the table has more cells than its header. A name or number there may hold the separator: put it in quotes, or save the table as XLSX.</source>
      <translation>A linha {line} da tabela tem mais células que o cabeçalho. Um nome ou número ali pode conter o separador: coloque-o entre aspas ou salve a tabela como XLSX.</translation>
    </message>
    <message>
      <source>Line {line} of the table starts a block with other columns than the first: {found}, not {names}. Give every block the same columns.</source>
      <translation>A linha {line} da tabela inicia um bloco com colunas diferentes das do primeiro: {found}, e não {names}. Use as mesmas colunas em todos os blocos.</translation>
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
      <source>Links were ignored because the map, or its selection, has no such {ID_FIELD} values: {names}.</source>
      <translation>Ligações foram ignoradas porque o mapa, ou a seleção, não tem estes valores de {ID_FIELD}: {names}.</translation>
    </message>
    <message>
      <source>Load example</source>
      <translation>Carregar exemplo</translation>
    </message>
    <message>
      <source>Locations</source>
      <translation>Locais</translation>
    </message>
    <message>
      <source>Locations in {path} that have no coordinates, and are not counted: {names}.</source>
      <translation>Locais em {path} que não têm coordenadas e não são contados: {names}.</translation>
    </message>
    <message>
      <source>Log likelihood ratio</source>
      <translation>Log da razão de verossimilhança</translation>
    </message>
    <message>
      <source>Longest cluster, in periods (0: automatic)</source>
      <translation>Cluster mais longo, em períodos (0: automático)</translation>
    </message>
    <message>
      <source>Look for</source>
      <translation>Procurar</translation>
    </message>
    <message>
      <source>Looked for</source>
      <translation>O que se procurou</translation>
    </message>
    <message>
      <source>Looking at the data…</source>
      <translation>Examinando os dados…</translation>
    </message>
    <message>
      <source>Looking for a Python</source>
      <translation>Procurando um Python</translation>
    </message>
    <message>
      <source>Looking within the large clusters</source>
      <translation>Procurando dentro dos clusters grandes</translation>
    </message>
    <message>
      <source>Low</source>
      <translation>Baixa</translation>
    </message>
    <message>
      <source>Low even for cluster {rank}: {places}.</source>
      <translation>Baixo mesmo para o cluster {rank}: {places}.</translation>
    </message>
    <message>
      <source>Low rates</source>
      <translation>Taxas baixas</translation>
    </message>
    <message>
      <source>Lowered</source>
      <translation>Reduzido</translation>
    </message>
    <message>
      <source>Lowered even among those: {place}.</source>
      <translation>Reduzido mesmo entre essas: {place}.</translation>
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
      <source>Many dates of report in "{field}" are before the onset in "{other}", so the two may be swapped: see the rows {rows}. Check {DATE} and {REPORTED}.</source>
      <translation>Muitas datas de notificação em "{field}" são anteriores ao início em "{other}", e as duas colunas podem estar trocadas: veja as linhas {rows}. Verifique {DATE} e {REPORTED}.</translation>
    </message>
    <message>
      <source>Many periods have no count in any region. They are taken as missing, not as zero. If they had no cases, set {ABSENT} to 'Zero'.</source>
      <translation>Muitos períodos não têm contagem em nenhuma região. Eles são tomados como ausentes, e não como zero. Se não tiveram casos, defina {ABSENT} como 'Zero'.</translation>
    </message>
    <message>
      <source>Many rows have nothing in "{key}". If they belong to the region above, fill its name in on each. If they have no region, filter them out.</source>
      <translation>Muitas linhas não têm nada em "{key}". Se pertencem à região acima, preencha o nome dela em cada uma. Se não têm região, exclua-as com um filtro.</translation>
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
      <source>May belong to a low one</source>
      <translation>Pode pertencer a um baixo</translation>
    </message>
    <message>
      <source>May belong to one</source>
      <translation>Pode pertencer a um</translation>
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
      <source>Millions</source>
      <translation>Milhões</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>Modelo</translation>
    </message>
    <message>
      <source>Month</source>
      <translation>Mês</translation>
    </message>
    <message>
      <source>Month first</source>
      <translation>Mês primeiro</translation>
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
      <source>Most clusters to report</source>
      <translation>Máximo de clusters a relatar</translation>
    </message>
    <message>
      <source>Most in {places}.</source>
      <translation>Sobretudo em {places}.</translation>
    </message>
    <message>
      <source>Most likely cluster</source>
      <translation>Cluster mais verossímil</translation>
    </message>
    <message>
      <source>Most of the excess of cluster {rank} lies on one point. That is an institution, such as a care home or a police station, or the place that a geocoder gives to addresses that it cannot find.</source>
      <translation>A maior parte do excesso do cluster {rank} está em um só ponto. É uma instituição, como um lar de idosos ou uma delegacia, ou o lugar que um geocodificador dá aos endereços que não encontra.</translation>
    </message>
    <message>
      <source>Most processor threads (0: all)</source>
      <translation>Máximo de threads do processador (0: todas)</translation>
    </message>
    <message>
      <source>Most regions have no neighbour. If there are gaps between the polygons, raise the tolerance ({TOLERANCE}); the Neighbours tool draws the links.</source>
      <translation>A maioria das regiões não tem vizinhos. Se há frestas entre os polígonos, aumente a tolerância ({TOLERANCE}); a ferramenta Vizinhos desenha as ligações.</translation>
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
      <source>Most rows that share a value of "{field}" lie in different regions, so it does not name one case. Choose another {CASE_ID}.</source>
      <translation>A maioria das linhas com o mesmo valor de "{field}" fica em regiões diferentes, portanto ele não identifica um caso. Escolha outro {CASE_ID}.</translation>
    </message>
    <message>
      <source>Multiply it by {size}</source>
      <translation>Multiplicar por {size}</translation>
    </message>
    <message>
      <source>Multiply the cases by</source>
      <translation>Multiplicar os casos por</translation>
    </message>
    <message>
      <source>Name the column of the {POPULATION_TABLE} that holds its regions ({POPULATION_ID}).</source>
      <translation>Indique a coluna de {POPULATION_TABLE} que contém suas regiões ({POPULATION_ID}).</translation>
    </message>
    <message>
      <source>Name the column of the {POPULATION_TABLE} that holds the population ({POPULATION}).</source>
      <translation>Informe a coluna de {POPULATION_TABLE} que contém a população ({POPULATION}).</translation>
    </message>
    <message>
      <source>Name the column that holds the dates ({DATE}). The table has no column for each period.</source>
      <translation>Informe a coluna com as datas ({DATE}). A tabela não tem uma coluna para cada período.</translation>
    </message>
    <message>
      <source>Names</source>
      <translation>Nomes</translation>
    </message>
    <message>
      <source>Narrow bound</source>
      <translation>Limite estreito</translation>
    </message>
    <message>
      <source>Narrowest bound</source>
      <translation>Limite mais estreito</translation>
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
      <source>New alarm</source>
      <translation>Novo alarme</translation>
    </message>
    <message>
      <source>New alarm: {zone}.</source>
      <translation>Novo alarme: {zone}.</translation>
    </message>
    <message>
      <source>No</source>
      <translation>Não</translation>
    </message>
    <message>
      <source>No "{field}" is "{value}". Its values are: {values}. Check {CASE_VALUE} and {CONTROL_VALUE}.</source>
      <translation>Nenhum "{field}" é "{value}". Seus valores são: {values}. Verifique {CASE_VALUE} e {CONTROL_VALUE}.</translation>
    </message>
    <message>
      <source>No Python here can run ZoneScan's engine. Install Python 3.13 or later with pip, from python.org or your system's packages, and then press 'Install' again. If you have a Python already, point to it with 'Choose Python…'.</source>
      <translation>Nenhum Python daqui pode executar o motor do ZoneScan. Instale o Python 3.13 ou posterior com pip, de python.org ou dos pacotes do seu sistema, e pressione 'Instalar' de novo. Se já tiver um Python, indique-o com 'Escolher Python…'.</translation>
    </message>
    <message>
      <source>No alarm</source>
      <translation>Nenhum alarme</translation>
    </message>
    <message>
      <source>No alarm as of {day}.</source>
      <translation>Nenhum alarme até {day}.</translation>
    </message>
    <message>
      <source>No alarm in what was reported as of {day}.</source>
      <translation>Nenhum alarme no que foi notificado até {day}.</translation>
    </message>
    <message>
      <source>No alarm, but cases are up</source>
      <translation>Sem alarme, mas os casos subiram</translation>
    </message>
    <message>
      <source>No alarm; {count} to look at</source>
      <translation>Sem alarme; {count} a olhar</translation>
    </message>
    <message>
      <source>No case had been reported by {end}. Correct {END}.</source>
      <translation>Nenhum caso havia sido notificado até {end}. Corrija {END}.</translation>
    </message>
    <message>
      <source>No case is left without the last {count} days. Lower {DELAY}.</source>
      <translation>Não resta nenhum caso sem os últimos {count} dias. Diminua {DELAY}.</translation>
    </message>
    <message>
      <source>No case lies in the study. The dates run from {first} to {last}. Correct {START} or {END}.</source>
      <translation>Nenhum caso está dentro do estudo. As datas vão de {first} a {last}. Corrija {START} ou {END}.</translation>
    </message>
    <message>
      <source>No case's location is shown, and outlines follow a coarse grid.</source>
      <translation>Nenhuma localização de caso é mostrada, e os contornos seguem uma grade grossa.</translation>
    </message>
    <message>
      <source>No cluster was graded whose cases lay within three standard errors of those expected, and none stands out whose cases did so once that variation was counted.</source>
      <translation>Não se classificou nenhum cluster cujos casos ficassem a menos de três erros-padrão dos esperados, e nenhum se destaca se isso ocorreu depois de contada essa variação.</translation>
    </message>
    <message>
      <source>No data</source>
      <translation>Dado ausente</translation>
    </message>
    <message>
      <source>No data, or nobody at risk</source>
      <translation>Dado ausente, ou ninguém em risco</translation>
    </message>
    <message>
      <source>No extra variation between regions could be measured, so the test was against chance alone.</source>
      <translation>Não foi possível medir variação extra entre as regiões, então o teste foi apenas contra o acaso.</translation>
    </message>
    <message>
      <source>No islands.</source>
      <translation>Sem ilhas.</translation>
    </message>
    <message>
      <source>No key in "{key}" matches a region. The table has keys such as {keys}; the map has {ids}. Check {TABLE_ID} and {ID_FIELD}.</source>
      <translation>Nenhuma chave em "{key}" corresponde a uma região. A tabela tem chaves como {keys}; o mapa tem {ids}. Verifique {TABLE_ID} e {ID_FIELD}.</translation>
    </message>
    <message>
      <source>No link joins two regions of the map: it has no {names}. Set {ID_FIELD} to the field they name.</source>
      <translation>Nenhuma ligação une duas regiões do mapa: ele não tem {names}. Defina em {ID_FIELD} o campo que elas citam.</translation>
    </message>
    <message>
      <source>No place is clearly high even for the high side.</source>
      <translation>Nenhum lugar é claramente alto mesmo para o lado alto.</translation>
    </message>
    <message>
      <source>No place is clearly low even for the low side.</source>
      <translation>Nenhum lugar é claramente baixo mesmo para o lado baixo.</translation>
    </message>
    <message>
      <source>No point lies in a region. Check the CRS of both layers.</source>
      <translation>Nenhum ponto está dentro de uma região. Verifique o SRC das duas camadas.</translation>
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
      <source>No region has a case, though many are due, or a backlog arrives: {dates}. They may not have been reported.</source>
      <translation>Nenhuma região tem casos, embora muitos sejam esperados, ou chegam casos atrasados: {dates}. Talvez não tenham sido notificados.</translation>
    </message>
    <message>
      <source>No region has a count for the periods that start on: {dates}. They are taken as missing, not as zero. If they had no cases, set {ABSENT} to 'Zero'.</source>
      <translation>Nenhuma região tem contagem para os períodos que começam em: {dates}. Eles são tratados como ausentes, e não como zero. Se não tiveram casos, defina {ABSENT} como 'Zero'.</translation>
    </message>
    <message>
      <source>No results yet. Run a scan, or open a saved result or a SaTScan project.</source>
      <translation>Ainda não há resultados. Execute uma varredura, ou abra um resultado salvo ou um projeto do SaTScan.</translation>
    </message>
    <message>
      <source>No row of the map's regions passes the filter: {filter}. Correct it.</source>
      <translation>Nenhuma linha das regiões do mapa passa pelo filtro: {filter}. Corrija-o.</translation>
    </message>
    <message>
      <source>No significant cluster</source>
      <translation>Nenhum cluster significativo</translation>
    </message>
    <message>
      <source>No significant cluster is going on as of {day}.</source>
      <translation>Nenhum cluster significativo em curso em {day}.</translation>
    </message>
    <message>
      <source>Non-connectivity</source>
      <translation>Não conectividade</translation>
    </message>
    <message>
      <source>None</source>
      <translation>Nenhuma</translation>
    </message>
    <message>
      <source>None of this result's layers is on the map. Tick one, or open the result again.</source>
      <translation>Nenhuma camada deste resultado está no mapa. Marque uma, ou abra o resultado de novo.</translation>
    </message>
    <message>
      <source>None.</source>
      <translation>Nenhuma.</translation>
    </message>
    <message>
      <source>North Carolina infant deaths, 1974 to 1978</source>
      <translation>Óbitos infantis na Carolina do Norte, 1974 a 1978</translation>
    </message>
    <message>
      <source>Not adjusted for age, sex or other factors.</source>
      <translation>Sem ajuste por idade, sexo ou outros fatores.</translation>
    </message>
    <message>
      <source>Not adjusted, unless the controls were matched to the cases.</source>
      <translation>Sem ajuste, a menos que os controles tenham sido pareados aos casos.</translation>
    </message>
    <message>
      <source>Not reported</source>
      <translation>Não notificados</translation>
    </message>
    <message>
      <source>Not set</source>
      <translation>Não definido</translation>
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
      <source>Notes ({count})</source>
      <translation>Notas ({count})</translation>
    </message>
    <message>
      <source>Notes ({count}; warnings: {warnings})</source>
      <translation>Notas ({count}; avisos: {warnings})</translation>
    </message>
    <message>
      <source>Nothing clear</source>
      <translation>Nada claro</translation>
    </message>
    <message>
      <source>Nothing clear. The map is more uneven than chance ({p}), but no cluster's own cases are far enough from those expected.</source>
      <translation>Nada claro. O mapa é mais desigual que o acaso ({p}), mas nenhum cluster tem casos suficientemente longe dos esperados.</translation>
    </message>
    <message>
      <source>Nothing is coloured, because no cluster is clear enough to grade.</source>
      <translation>Nada está colorido, porque nenhum cluster é claro o bastante para ser classificado.</translation>
    </message>
    <message>
      <source>Nothing is coloured, because no cluster is significant.</source>
      <translation>Nada está colorido, porque nenhum cluster é significativo.</translation>
    </message>
    <message>
      <source>Nothing is coloured, because there is no alarm.</source>
      <translation>Nada está colorido, porque não há alarme.</translation>
    </message>
    <message>
      <source>Nothing stands out as of {day}.</source>
      <translation>Nada se destaca até {day}.</translation>
    </message>
    <message>
      <source>Nothing stands out.</source>
      <translation>Nada se destaca.</translation>
    </message>
    <message>
      <source>Nothing, unless the controls were matched to the cases.</source>
      <translation>Nada, a menos que os controles tenham sido pareados com os casos.</translation>
    </message>
    <message>
      <source>Nothing. Differences in age, sex or other factors may explain a cluster.</source>
      <translation>Nada. Diferenças de idade, sexo ou outros fatores podem explicar um cluster.</translation>
    </message>
    <message>
      <source>Number of alarms, new or continuing</source>
      <translation>Número de alarmes, novos ou que continuam</translation>
    </message>
    <message>
      <source>Number of new alarms</source>
      <translation>Número de alarmes novos</translation>
    </message>
    <message>
      <source>Number of significant clusters</source>
      <translation>Número de clusters significativos</translation>
    </message>
    <message>
      <source>Numbered weeks are</source>
      <translation>As semanas numeradas são</translation>
    </message>
    <message>
      <source>Observed / expected (untested)</source>
      <translation>Observados / esperados (sem teste)</translation>
    </message>
    <message>
      <source>Observed per 100,000 people, over {dates} in all: {inside} inside, {outside} outside.</source>
      <translation>Observado por 100.000 pessoas, no total de {dates}: {inside} dentro, {outside} fora.</translation>
    </message>
    <message>
      <source>Observed per 100,000 people: {inside} inside, {outside} around it.</source>
      <translation>Observado por 100.000 pessoas: {inside} dentro, {outside} ao redor.</translation>
    </message>
    <message>
      <source>Observed per 100,000 people: {inside} inside, {outside} outside.</source>
      <translation>Observado por 100.000 pessoas: {inside} dentro, {outside} fora.</translation>
    </message>
    <message>
      <source>Of the dates observed, it likely shows first {starts}, and last {ends}.</source>
      <translation>Das datas observadas, provavelmente aparece primeiro {starts}, e por último {ends}.</translation>
    </message>
    <message>
      <source>Of the dates observed, it likely shows first {starts}, and still does in the last.</source>
      <translation>Das datas observadas, provavelmente aparece primeiro {starts}, e ainda aparece na última.</translation>
    </message>
    <message>
      <source>Of the dates observed, it likely shows most {starts}.</source>
      <translation>Das datas observadas, provavelmente aparece mais {starts}.</translation>
    </message>
    <message>
      <source>Of the size limits tried, {limit} sets the clusters apart best.</source>
      <translation>Dos limites de tamanho testados, {limit} é o que melhor separa os clusters.</translation>
    </message>
    <message>
      <source>Offline, install from a folder of wheels.</source>
      <translation>Sem internet, instale a partir de uma pasta de wheels.</translation>
    </message>
    <message>
      <source>Oliveira's F</source>
      <translation>F de Oliveira</translation>
    </message>
    <message>
      <source>On a Mac, ZoneScan needs a Python beside QGIS's own. If you have none, first install Python {version} from python.org, which takes an administrator. If you have one that is not found, use 'Choose Python…'.</source>
      <translation>No Mac, o ZoneScan precisa de um Python além do próprio do QGIS. Se não tiver nenhum, instale antes o Python {version} de python.org, o que exige um administrador. Se tiver um que não foi encontrado, use 'Escolher Python…'.</translation>
    </message>
    <message>
      <source>On the map: {field}</source>
      <translation>No mapa: {field}</translation>
    </message>
    <message>
      <source>One</source>
      <translation>Um</translation>
    </message>
    <message>
      <source>One area also stands out: {place}.</source>
      <translation>Uma área também se destaca: {place}.</translation>
    </message>
    <message>
      <source>One area is lowered, within the usual differences between places: {zone}.</source>
      <translation>Uma área está reduzida, dentro das diferenças habituais entre lugares: {zone}.</translation>
    </message>
    <message>
      <source>One area is raised, within the usual differences between places: {zone}.</source>
      <translation>Uma área está elevada, dentro das diferenças habituais entre lugares: {zone}.</translation>
    </message>
    <message>
      <source>One area stands out: {zone}.</source>
      <translation>Uma área se destaca: {zone}.</translation>
    </message>
    <message>
      <source>One broad cluster stands out, over much of the map: {zone}.</source>
      <translation>Um cluster amplo se destaca, em grande parte do mapa: {zone}.</translation>
    </message>
    <message>
      <source>One cluster is more than chance, but within the ordinary ups and downs of these counts.</source>
      <translation>Um cluster é mais que o acaso, mas está dentro das oscilações comuns destas contagens.</translation>
    </message>
    <message>
      <source>One cluster stands out: {zone}.</source>
      <translation>Um cluster se destaca: {zone}.</translation>
    </message>
    <message>
      <source>One earlier alarm has ended.</source>
      <translation>Um alarme anterior terminou.</translation>
    </message>
    <message>
      <source>One earlier alarm no longer rings, but its cases are still high.</source>
      <translation>Um alarme anterior já não toca, mas seus casos continuam altos.</translation>
    </message>
    <message>
      <source>One for each "{field}" of {source}</source>
      <translation>Um para cada "{field}" de {source}</translation>
    </message>
    <message>
      <source>One for each row of {source}</source>
      <translation>Um para cada linha de {source}</translation>
    </message>
    <message>
      <source>One more is lowered.</source>
      <translation>Há mais um reduzido.</translation>
    </message>
    <message>
      <source>One more is raised.</source>
      <translation>Há mais um elevado.</translation>
    </message>
    <message>
      <source>One place is left out: reports are missing.</source>
      <translation>Um local fica de fora: faltam notificações.</translation>
    </message>
    <message>
      <source>One region for each "{field}"</source>
      <translation>Uma região para cada "{field}"</translation>
    </message>
    <message>
      <source>One side of a divide</source>
      <translation>Um lado de uma divisão</translation>
    </message>
    <message>
      <source>One step before the first run</source>
      <translation>Um passo antes de começar</translation>
    </message>
    <message>
      <source>One that is too slight has cases within three standard errors of those expected.</source>
      <translation>Um cluster tênue demais tem casos a menos de três erros-padrão dos esperados.</translation>
    </message>
    <message>
      <source>Only circles and ellipses can be listed in SaTScan's ways.</source>
      <translation>Só círculos e elipses podem ser listados à maneira do SaTScan.</translation>
    </message>
    <message>
      <source>Only clusters that are still going on</source>
      <translation>Apenas clusters ainda ativos</translation>
    </message>
    <message>
      <source>Only clusters that are still going on.</source>
      <translation>Apenas clusters ainda ativos.</translation>
    </message>
    <message>
      <source>Only one of the two layers has a CRS, so the points are taken to be in the regions' coordinates.</source>
      <translation>Só uma das duas camadas tem SRC, então supõe-se que os pontos estão nas coordenadas das regiões.</translation>
    </message>
    <message>
      <source>Only the clusters within the project's smaller limit on size are listed.</source>
      <translation>Só são listados os clusters dentro do limite de tamanho menor do projeto.</translation>
    </message>
    <message>
      <source>Only the first features: {count}.</source>
      <translation>Apenas as primeiras feições: {count}.</translation>
    </message>
    <message>
      <source>Only the selected features: {count}.</source>
      <translation>Apenas as feições selecionadas: {count}.</translation>
    </message>
    <message>
      <source>Only those that a region's size or history makes all but impossible.</source>
      <translation>Apenas os que o tamanho ou o histórico de uma região torna quase impossíveis.</translation>
    </message>
    <message>
      <source>Only {label}</source>
      <translation>Apenas {label}</translation>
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
      <source>Outer bounds</source>
      <translation>Limites externos</translation>
    </message>
    <message>
      <source>Outer bounds (intensity)</source>
      <translation>Limites externos (intensidade)</translation>
    </message>
    <message>
      <source>Outer bounds on the borders were mapped by intensity (Oliveira 2011; Oliveira et al. 2011) from {count} resamples.</source>
      <translation>Os limites externos das bordas foram mapeados por intensidade (Oliveira 2011; Oliveira et al. 2011), com {count} reamostras.</translation>
    </message>
    <message>
      <source>Outer bounds so far</source>
      <translation>Limites externos até agora</translation>
    </message>
    <message>
      <source>Outside every bound</source>
      <translation>Fora de todos os limites</translation>
    </message>
    <message>
      <source>Outside, or not high itself</source>
      <translation>Fora, ou sem ser alta ela mesma</translation>
    </message>
    <message>
      <source>Outside, or not low itself</source>
      <translation>Fora, ou sem ser baixa ela mesma</translation>
    </message>
    <message>
      <source>Outside, or unlike its cluster</source>
      <translation>Fora, ou diferente do seu cluster</translation>
    </message>
    <message>
      <source>Over time</source>
      <translation>No tempo</translation>
    </message>
    <message>
      <source>Over {low} times the expected</source>
      <translation>Mais de {low} vezes o esperado</translation>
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
      <source>People</source>
      <translation>Pessoas</translation>
    </message>
    <message>
      <source>People per hectare</source>
      <translation>Pessoas por hectare</translation>
    </message>
    <message>
      <source>People per km²</source>
      <translation>Pessoas por km²</translation>
    </message>
    <message>
      <source>People per square mile</source>
      <translation>Pessoas por milha quadrada</translation>
    </message>
    <message>
      <source>People who are not cases. This selects the Bernoulli model.</source>
      <translation>Pessoas que não são casos. Isto seleciona o modelo de Bernoulli.</translation>
    </message>
    <message>
      <source>Per 100,000</source>
      <translation>Por 100.000</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>Período</translation>
    </message>
    <message>
      <source>Periods not reported</source>
      <translation>Períodos não notificados</translation>
    </message>
    <message>
      <source>Periods of history (0: two years)</source>
      <translation>Períodos de histórico (0: dois anos)</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>Local</translation>
    </message>
    <message>
      <source>Place names, for the headline</source>
      <translation>Nomes dos locais, para o resumo</translation>
    </message>
    <message>
      <source>Places left out</source>
      <translation>Lugares deixados de fora</translation>
    </message>
    <message>
      <source>Places within the large clusters</source>
      <translation>Lugares dentro dos clusters grandes</translation>
    </message>
    <message>
      <source>Places: {count}.</source>
      <translation>Lugares: {count}.</translation>
    </message>
    <message>
      <source>Plain relative risk</source>
      <translation>Risco relativo bruto</translation>
    </message>
    <message>
      <source>Plain risk</source>
      <translation>Risco bruto</translation>
    </message>
    <message>
      <source>Plants a cluster on your map, simulates cases, and measures how well each scan finds it. Mark the cluster with a field of 0 and 1, or select its features and leave 'Selected features only' off.</source>
      <translation>Insere um cluster no seu mapa, simula casos e mede quão bem cada varredura o encontra. Marque o cluster com um campo de 0 e 1, ou selecione suas feições e deixe 'Apenas feições selecionadas' desmarcado.</translation>
    </message>
    <message>
      <source>Play on the map</source>
      <translation>Animar no mapa</translation>
    </message>
    <message>
      <source>Point, as in 1,234.5</source>
      <translation>Ponto, como em 1,234.5</translation>
    </message>
    <message>
      <source>Points</source>
      <translation>Pontos</translation>
    </message>
    <message>
      <source>Points can be counted only into polygons. Choose a polygon layer as the regions.</source>
      <translation>Os pontos só podem ser contados em polígonos. Escolha uma camada de polígonos para as regiões.</translation>
    </message>
    <message>
      <source>Points need something to be compared with. If they have dates, ask when and where they gather; or count them in a layer of regions that has a population; or say which are controls.</source>
      <translation>Os pontos precisam de algo com que ser comparados. Se têm datas, pergunte quando e onde se concentram; ou conte-os em uma camada de regiões com população; ou indique quais são controles.</translation>
    </message>
    <message>
      <source>Points outside every region, which are not counted: {cases} (rows {rows}).</source>
      <translation>Pontos fora de todas as regiões, que não são contados: {cases} (linhas {rows}).</translation>
    </message>
    <message>
      <source>Points that lie far off the map, but on it with their axes swapped, as if latitude were written first: {cases} (rows {rows}). They were turned round, and are counted.</source>
      <translation>Pontos que ficam longe do mapa, mas dentro dele com os eixos trocados, como se a latitude viesse primeiro: {cases} (linhas {rows}). Eles foram invertidos, e são contados.</translation>
    </message>
    <message>
      <source>Points that lie off the map, but on it with their axes swapped, as if latitude were written first: {cases} (rows {rows}). Correct their coordinates, or filter the layer of {POINTS}.</source>
      <translation>Pontos que ficam fora do mapa, mas dentro dele com os eixos trocados, como se a latitude viesse primeiro: {cases} (linhas {rows}). Corrija as coordenadas, ou filtre a camada de {POINTS}.</translation>
    </message>
    <message>
      <source>Points with no place, which are not counted: {cases} (rows {rows}).</source>
      <translation>Pontos sem localização, que não são contados: {cases} (linhas {rows}).</translation>
    </message>
    <message>
      <source>Points, in place of a table</source>
      <translation>Pontos, no lugar de uma tabela</translation>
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
      <source>Polygons that do not touch were taken as neighbours, as only a narrow gap parts them: {count} ({links}). To keep them apart, set {TOLERANCE} to 0.</source>
      <translation>Polígonos que não se tocam foram tomados como vizinhos, pois só uma fresta estreita os separa: {count} ({links}). Para mantê-los separados, defina {TOLERANCE} como 0.</translation>
    </message>
    <message>
      <source>Polygons to draw the result on</source>
      <translation>Polígonos sobre os quais desenhar o resultado</translation>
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
      <source>Population table: its column of years or dates</source>
      <translation>Tabela de população: sua coluna de anos ou datas</translation>
    </message>
    <message>
      <source>Population table: its columns of strata, if named otherwise</source>
      <translation>Tabela de população: suas colunas de estratos, se tiverem outros nomes</translation>
    </message>
    <message>
      <source>Population table: use only the rows where</source>
      <translation>Tabela de população: usar só as linhas em que</translation>
    </message>
    <message>
      <source>Population's {field}</source>
      <translation>{field} (pop.)</translation>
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
      <source>Question</source>
      <translation>Pergunta</translation>
    </message>
    <message>
      <source>Raised</source>
      <translation>Elevado</translation>
    </message>
    <message>
      <source>Raised even among those: {place}.</source>
      <translation>Elevado mesmo entre essas: {place}.</translation>
    </message>
    <message>
      <source>Raised means more cases than chance can explain. A cluster that stands out is also beyond the way in which these data ordinarily vary.</source>
      <translation>Elevado significa mais casos do que o acaso explica. Um cluster que se destaca está também além da variação comum destes dados.</translation>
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
      <source>Rate</source>
      <translation>Taxa</translation>
    </message>
    <message>
      <source>Rates per 100,000 are as observed, with no adjustment; risks are against the expected cases.</source>
      <translation>As taxas por 100.000 são as observadas, sem ajuste; os riscos são contra os casos esperados.</translation>
    </message>
    <message>
      <source>Reading the layer</source>
      <translation>Lendo a camada</translation>
    </message>
    <message>
      <source>Reading the table</source>
      <translation>Lendo a tabela</translation>
    </message>
    <message>
      <source>Real rates differ from region to region for many small reasons. With many cases, a test against chance alone finds those too, so every run grades its clusters. Allowing for it here keeps only what stands out, and draws that afresh.</source>
      <translation>Taxas reais diferem de região para região por muitas pequenas razões. Com muitos casos, um teste apenas contra o acaso também as encontra, e por isso toda execução atribui graus aos clusters. Admitir essa variação aqui mantém só o que se destaca, e o desenha de novo.</translation>
    </message>
    <message>
      <source>Recommended. Finds round, long and winding clusters, with one p-value for all.</source>
      <translation>Recomendada. Encontra clusters redondos, alongados e sinuosos, com um só valor-p.</translation>
    </message>
    <message>
      <source>Recurrence</source>
      <translation>Recorrência</translation>
    </message>
    <message>
      <source>Recurrence interval, days</source>
      <translation>Intervalo de recorrência, dias</translation>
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
      <source>Regions by period, for the temporal controller</source>
      <translation>Regiões por período, para o Controlador Temporal</translation>
    </message>
    <message>
      <source>Regions made of several features, whose repeated counts were taken once: {count} ({names}).</source>
      <translation>Regiões formadas por várias feições, cujas contagens repetidas foram usadas uma só vez: {count} ({names}).</translation>
    </message>
    <message>
      <source>Regions matched: {matched} of {count}.</source>
      <translation>Regiões com correspondência: {matched} de {count}.</translation>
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
      <source>Regions with no row get no values, and a scan will leave them out: {count}. They are: {names}. If no row means no case, set {ABSENT} to 'Zero'.</source>
      <translation>Regiões sem linha ficam sem valores, e a varredura vai excluí-las: {count}. São elas: {names}. Se a falta de linha significa nenhum caso, defina {ABSENT} como 'Zero'.</translation>
    </message>
    <message>
      <source>Regions with no row get zero cases: {names}.</source>
      <translation>Regiões sem linha ficam com zero casos: {names}.</translation>
    </message>
    <message>
      <source>Regions with no row were given zero cases: {count} ({names}). If the table does not cover them, set {ABSENT} to 'No data'.</source>
      <translation>Regiões sem linha ficaram com zero casos: {count} ({names}). Se a tabela não as abrange, defina {ABSENT} como 'Dado ausente'.</translation>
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
      <source>Relative risks were corrected for the search by the optimism of the resamples' own clusters (Efron 1983), and their 95% intervals were widened for it.</source>
      <translation>Os riscos relativos foram corrigidos para a busca pelo otimismo dos clusters das próprias reamostras (Efron 1983), e seus intervalos de 95% foram alargados por isso.</translation>
    </message>
    <message>
      <source>Reliability over the size limits</source>
      <translation>Confiabilidade ao longo dos limites de tamanho</translation>
    </message>
    <message>
      <source>Reliability: in a cluster</source>
      <translation>Confiabilidade: em um cluster</translation>
    </message>
    <message>
      <source>Remove this result and its layers from the project</source>
      <translation>Remove este resultado e suas camadas do projeto</translation>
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
      <source>Replayed since {start}, it would have rung in none of {count} earlier periods.</source>
      <translation>Refeita desde {start}, não teria soado em nenhum dos {count} períodos anteriores.</translation>
    </message>
    <message>
      <source>Replayed since {start}, it would have rung in {rings} of {count} earlier periods. Separate alarms: {new}.</source>
      <translation>Refeita desde {start}, teria soado em {rings} dos {count} períodos anteriores. Alarmes distintos: {new}.</translation>
    </message>
    <message>
      <source>Replaying the past</source>
      <translation>Refazendo o passado</translation>
    </message>
    <message>
      <source>Report</source>
      <translation>Relatório</translation>
    </message>
    <message>
      <source>Reported under another region</source>
      <translation>Notificados em outra região</translation>
    </message>
    <message>
      <source>Reports come late, and would hide a rise. A week or month that has any of these days goes whole.</source>
      <translation>As notificações chegam atrasadas e esconderiam uma alta. Uma semana ou um mês que tenha algum desses dias sai por inteiro.</translation>
    </message>
    <message>
      <source>Resampled maps</source>
      <translation>Mapas reamostrados</translation>
    </message>
    <message>
      <source>Resamples for risks and outer bounds (0: none)</source>
      <translation>Reamostras para riscos e limites externos (0: nenhuma)</translation>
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
      <source>Result file of the last run</source>
      <translation>Arquivo de resultado da última execução</translation>
    </message>
    <message>
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <source>Rings where cases are now above a place's own usual level, and says what is new.</source>
      <translation>Soa onde os casos estão agora acima do nível habitual do próprio lugar, e diz o que é novo.</translation>
    </message>
    <message>
      <source>Risk</source>
      <translation>Risco</translation>
    </message>
    <message>
      <source>Risk (95% interval)</source>
      <translation>Risco (intervalo de 95%)</translation>
    </message>
    <message>
      <source>Risk, 95% interval from</source>
      <translation>Risco, intervalo de 95% de</translation>
    </message>
    <message>
      <source>Risk, 95% interval to</source>
      <translation>Risco, intervalo de 95% até</translation>
    </message>
    <message>
      <source>Risks</source>
      <translation>Riscos</translation>
    </message>
    <message>
      <source>Rook: they share a stretch of border</source>
      <translation>Torre: dividem um trecho de divisa</translation>
    </message>
    <message>
      <source>Rows matched: {rows}, in {some} of {count} regions. Unmatched: {unmatched}.</source>
      <translation>Linhas com correspondência: {rows}, em {some} de {count} regiões. Sem correspondência: {unmatched}.</translation>
    </message>
    <message>
      <source>Rows selected: {count}.</source>
      <translation>Linhas selecionadas: {count}.</translation>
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
      <source>Rows set aside because a later one, by "{field}", revises them: {count}.</source>
      <translation>Linhas deixadas de lado porque outra posterior, segundo "{field}", as revisa: {count}.</translation>
    </message>
    <message>
      <source>Rows that match no region</source>
      <translation>Linhas sem região correspondente</translation>
    </message>
    <message>
      <source>Rows that match no region, and are not counted: {cases}. They are: {rows}.</source>
      <translation>Linhas que não correspondem a nenhuma região e não são contadas: {cases}. São elas: {rows}.</translation>
    </message>
    <message>
      <source>Rows that no column tells apart were added up: {count}.</source>
      <translation>Linhas que nenhuma coluna distingue foram somadas: {count}.</translation>
    </message>
    <message>
      <source>Rows that share a value of "{field}" count once: {cases} cases in {count} rows.</source>
      <translation>Linhas com o mesmo valor de "{field}" contam uma vez: {cases} casos em {count} linhas.</translation>
    </message>
    <message>
      <source>Rows that share it count once.</source>
      <translation>As linhas com o mesmo valor contam uma vez.</translation>
    </message>
    <message>
      <source>Run</source>
      <translation>Executar</translation>
    </message>
    <message>
      <source>Run a SaTScan project</source>
      <translation>Executar um projeto do SaTScan</translation>
    </message>
    <message>
      <source>Run again, with new rows</source>
      <translation>Executar de novo, com linhas novas</translation>
    </message>
    <message>
      <source>Runs a SaTScan parameter file (.prm) with its case, control, population and coordinate files.</source>
      <translation>Executa um arquivo de parâmetros do SaTScan (.prm) com seus arquivos de casos, controles, população e coordenadas.</translation>
    </message>
    <message>
      <source>SaTScan parameter file</source>
      <translation>Arquivo de parâmetros do SaTScan</translation>
    </message>
    <message>
      <source>Saved results and SaTScan projects</source>
      <translation>Resultados salvos e projetos do SaTScan</translation>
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
      <source>Secondary clusters could overlap stronger ones, as the SaTScan project asked.</source>
      <translation>Os clusters secundários podiam sobrepor-se aos mais fortes, como pedia o projeto do SaTScan.</translation>
    </message>
    <message>
      <source>Secondary clusters do not overlap stronger ones.</source>
      <translation>Os clusters secundários não se sobrepõem aos mais fortes.</translation>
    </message>
    <message>
      <source>Select its cases</source>
      <translation>Selecionar seus casos</translation>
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
      <source>Several features share these values of "{field}", but differ in "{other}": {names}. If they are different places, choose a unique {ID_FIELD}, or also name the wider area ({PARENT_FIELD} and {TABLE_PARENT}). If they are one, dissolve them.</source>
      <translation>Várias feições têm estes mesmos valores de "{field}", mas diferem em "{other}": {names}. Se são lugares diferentes, escolha um {ID_FIELD} de valores únicos, ou informe também a área maior ({PARENT_FIELD} e {TABLE_PARENT}). Se são um só, dissolva-as.</translation>
    </message>
    <message>
      <source>Several features share these values of {ID_FIELD}, and repeat a count, so each is taken as one region: {names}. If they are not, choose a field that is unique.</source>
      <translation>Várias feições têm estes mesmos valores de {ID_FIELD} e repetem uma contagem, então cada grupo é tomado como uma só região: {names}. Se não for o caso, escolha um campo de valores únicos.</translation>
    </message>
    <message>
      <source>Several features share these values of {ID_FIELD}, but have counts of their own, so they stay separate regions: {names}. If they are one, dissolve them.</source>
      <translation>Várias feições têm estes mesmos valores de {ID_FIELD}, mas têm contagens próprias, então continuam como regiões separadas: {names}. Se são uma só, dissolva-as.</translation>
    </message>
    <message>
      <source>Several sheets have these columns: {names}. Set {SHEET} to the one to read.</source>
      <translation>Várias planilhas têm estas colunas: {names}. Defina em {SHEET} a que deve ser lida.</translation>
    </message>
    <message>
      <source>Shape</source>
      <translation>Forma</translation>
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
      <source>Shortest cluster, in periods</source>
      <translation>Cluster mais curto, em períodos</translation>
    </message>
    <message>
      <source>Show all dates</source>
      <translation>Mostrar todas as datas</translation>
    </message>
    <message>
      <source>Show individual cases</source>
      <translation>Mostrar casos individuais</translation>
    </message>
    <message>
      <source>Show individual cases in the report</source>
      <translation>Mostrar casos individuais no relatório</translation>
    </message>
    <message>
      <source>Show on the map</source>
      <translation>Mostrar no mapa</translation>
    </message>
    <message>
      <source>Side: 1 high, -1 low</source>
      <translation>Sentido: 1 alta, -1 baixa</translation>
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
      <source>Simulated weekly cases (not real)</source>
      <translation>Casos semanais simulados (não reais)</translation>
    </message>
    <message>
      <source>Size is the share of maps with no cluster that raise a false alarm. Power is the share of maps with the cluster that give a significant result. Over those, sensitivity is how much of the cluster's population was found, and PPV is how much of what was found belongs to it. Each comes with a 95% Monte Carlo interval.</source>
      <translation>O tamanho é a proporção de mapas sem cluster que dão alarme falso. O poder é a proporção de mapas com o cluster que dão resultado significativo. Nestes, a sensibilidade é quanto da população do cluster foi encontrado, e o VPP é quanto do que foi encontrado pertence a ele. Cada um vem com um intervalo de Monte Carlo de 95%.</translation>
    </message>
    <message>
      <source>Sizes</source>
      <translation>Tamanhos</translation>
    </message>
    <message>
      <source>Small counts are not hidden.</source>
      <translation>As contagens pequenas não são ocultadas.</translation>
    </message>
    <message>
      <source>Small counts can identify people</source>
      <translation>Contagens pequenas podem identificar pessoas</translation>
    </message>
    <message>
      <source>Smaller clusters fit better: try several sizes</source>
      <translation>Clusters menores se ajustam melhor: tentar vários tamanhos</translation>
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
      <source>Some cases have rows in several regions, and count in the first alone. Their other rows are these, by {CASE_ID} "{field}": {rows}. If they are different cases, give each a {CASE_ID} of its own.</source>
      <translation>Alguns casos têm linhas em várias regiões e contam só na primeira. Suas outras linhas são estas, por {CASE_ID} "{field}": {rows}. Se forem casos diferentes, dê a cada um seu próprio {CASE_ID}.</translation>
    </message>
    <message>
      <source>Some characters of the table are damaged. If its letters look wrong, set {ENCODING}.</source>
      <translation>Alguns caracteres da tabela estão danificados. Se as letras parecerem erradas, defina {ENCODING}.</translation>
    </message>
    <message>
      <source>Some clusters overlap, and may be the same one.</source>
      <translation>Alguns clusters se sobrepõem e podem ser o mesmo.</translation>
    </message>
    <message>
      <source>Some counts are missing, and {regions} regions by {periods} periods are too many to allow for that. Choose a longer {PERIOD}, or set {START} and {END}.</source>
      <translation>Faltam algumas contagens, e {regions} regiões por {periods} períodos são demais para levar isso em conta. Escolha um {PERIOD} mais longo, ou defina {START} e {END}.</translation>
    </message>
    <message>
      <source>Some dates in "{field}" tell only the {own}: {cells}. Complete them, or choose a longer {PERIOD}.</source>
      <translation>Algumas datas em "{field}" informam apenas: {own} ({cells}). Complete-as ou escolha um {PERIOD} mais longo.</translation>
    </message>
    <message>
      <source>Some dates not reported</source>
      <translation>Algumas datas não notificadas</translation>
    </message>
    <message>
      <source>Some regions have no count for some periods, which are taken as missing, not as zero: {names}. Their other periods still count. If no row means no case, set {ABSENT} to 'Zero'.</source>
      <translation>Algumas regiões não têm contagem em alguns períodos, tratados como ausentes, e não como zero: {names}. Os outros períodos delas continuam valendo. Se a falta de linha significa nenhum caso, defina {ABSENT} como 'Zero'.</translation>
    </message>
    <message>
      <source>Some rows seem to be revised versions of others, published later, and told apart by "{field}": {rows}. Adding them up would count cases twice.</source>
      <translation>Algumas linhas parecem ser versões revisadas de outras, publicadas depois e distinguidas por "{field}": {rows}. Somá-las contaria casos duas vezes.</translation>
    </message>
    <message>
      <source>Space-time scan</source>
      <translation>Varredura espaço-temporal</translation>
    </message>
    <message>
      <source>Standing out among those: {place}.</source>
      <translation>Destaca-se entre essas: {place}.</translation>
    </message>
    <message>
      <source>Stands out</source>
      <translation>Destaca-se</translation>
    </message>
    <message>
      <source>Stands out, low</source>
      <translation>Destaca-se, baixo</translation>
    </message>
    <message>
      <source>Starting</source>
      <translation>Iniciando</translation>
    </message>
    <message>
      <source>Status</source>
      <translation>Situação</translation>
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
      <source>Strata are needed for both the cases and the population, or for neither.</source>
      <translation>Informe os estratos tanto para os casos quanto para a população, ou para nenhum dos dois.</translation>
    </message>
    <message>
      <source>Strength (LLR)</source>
      <translation>Força (LLR)</translation>
    </message>
    <message>
      <source>Subtract them</source>
      <translation>Subtrair</translation>
    </message>
    <message>
      <source>Support: chance of being in a cluster</source>
      <translation>Suporte: chance de estar em um cluster</translation>
    </message>
    <message>
      <source>Suppressed values of "{field}" were each counted as {value}. Try another, to see whether the result holds.</source>
      <translation>Cada valor suprimido de "{field}" foi contado como {value}. Tente outro, para ver se o resultado se mantém.</translation>
    </message>
    <message>
      <source>Swap them</source>
      <translation>Trocar as duas</translation>
    </message>
    <message>
      <source>Table</source>
      <translation>Tabela</translation>
    </message>
    <message>
      <source>Table of population, if it is another</source>
      <translation>Tabela de população, se for outra</translation>
    </message>
    <message>
      <source>Table settings</source>
      <translation>Opções da tabela</translation>
    </message>
    <message>
      <source>Tables</source>
      <translation>Tabelas</translation>
    </message>
    <message>
      <source>Take it once</source>
      <translation>Contar uma só vez</translation>
    </message>
    <message>
      <source>Take the cases from {layer}</source>
      <translation>Usar os casos de {layer}</translation>
    </message>
    <message>
      <source>Tens of thousands</source>
      <translation>Dezenas de milhares</translation>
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
      <source>Tests</source>
      <translation>Testes</translation>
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
      <source>The Bernoulli model counts people, but these features have fractions, or more cases than people: {names}. Correct them, or choose another {BASELINE}.</source>
      <translation>O modelo de Bernoulli conta pessoas, mas estas feições têm frações, ou mais casos que pessoas: {names}. Corrija-as ou escolha outro {BASELINE}.</translation>
    </message>
    <message>
      <source>The Bernoulli model counts people, not expected cases. Clear {EXPECTED}, or use the Poisson model.</source>
      <translation>O modelo de Bernoulli conta pessoas, não casos esperados. Limpe {EXPECTED} ou use o modelo de Poisson.</translation>
    </message>
    <message>
      <source>The alarm continues: {zone}.</source>
      <translation>O alarme continua: {zone}.</translation>
    </message>
    <message>
      <source>The analysis needs at least two regions with a geometry and values, and the layer has {count}. Check its filter, its selection and the chosen fields.</source>
      <translation>A análise precisa de pelo menos duas regiões com geometria e valores, e a camada tem {count}. Verifique o filtro, a seleção e os campos escolhidos.</translation>
    </message>
    <message>
      <source>The baseline of the cases themselves needs whole numbers in "{cases}". Round them, or choose a population.</source>
      <translation>Usar os próprios casos como referência exige números inteiros em "{cases}". Arredonde-os ou escolha uma população.</translation>
    </message>
    <message>
      <source>The candidates were {zones}.</source>
      <translation>Os candidatos foram {zones}.</translation>
    </message>
    <message>
      <source>The cases are running totals</source>
      <translation>Os casos são totais acumulados</translation>
    </message>
    <message>
      <source>The cases change too smoothly from one {column} to the next. Each row seems to cover several periods, as a seven-day total does. Use a column of new cases.</source>
      <translation>Os casos mudam de forma suave demais de um {column} para o seguinte. Cada linha parece abranger vários períodos, como um total de sete dias. Use uma coluna de casos novos.</translation>
    </message>
    <message>
      <source>The cases come as they do for the space-time scan. No population is needed.</source>
      <translation>Os casos vêm como na varredura espaço-temporal. Não é preciso população.</translation>
    </message>
    <message>
      <source>The cases come from a table, from points, or from the layer's own features, each with a date. A table may also have a column for each period: leave the date empty. The population is a column of the table or of a second one, or a field of the map; with none, the cases themselves are the baseline.</source>
      <translation>Os casos vêm de uma tabela, de pontos ou das feições da própria camada, cada um com uma data. A tabela também pode ter uma coluna para cada período: deixe a data vazia. A população é uma coluna dessa tabela ou de outra, ou um campo do mapa; sem ela, os próprios casos são a referência.</translation>
    </message>
    <message>
      <source>The cases in this place, at each date observed.</source>
      <translation>Os casos neste lugar, em cada data observada.</translation>
    </message>
    <message>
      <source>The cases in this place, in stretches as long as the cluster.</source>
      <translation>Os casos neste lugar, em trechos tão longos quanto o cluster.</translation>
    </message>
    <message>
      <source>The cases in this place, period by period.</source>
      <translation>Os casos neste lugar, período a período.</translation>
    </message>
    <message>
      <source>The cases never fall from one {column} to the next, so they seem to be running (cumulative) totals.</source>
      <translation>Os casos nunca diminuem de um {column} para o seguinte, portanto parecem ser totais acumulados.</translation>
    </message>
    <message>
      <source>The cases never fall from one {column} to the next. They may be growing, or be running totals.</source>
      <translation>Os casos nunca diminuem de um {column} para o seguinte. Podem estar crescendo ou ser totais acumulados.</translation>
    </message>
    <message>
      <source>The cases of number {rank}, over time</source>
      <translation>Os casos do número {rank}, ao longo do tempo</translation>
    </message>
    <message>
      <source>The cases often fall from one "{field}" to the next, so they are no running totals.</source>
      <translation>Os casos caem com frequência de um "{field}" para o seguinte, então não são totais acumulados.</translation>
    </message>
    <message>
      <source>The cases themselves</source>
      <translation>Os próprios casos</translation>
    </message>
    <message>
      <source>The cases themselves as the {BASELINE} would leave {CONTROLS} unused. Clear one of the two.</source>
      <translation>Os próprios casos como {BASELINE} deixariam {CONTROLS} sem uso. Limpe um dos dois.</translation>
    </message>
    <message>
      <source>The circular scan at size limits from 1% up, with one set of random maps. It reports the clusters of the limit with the largest Gini index, and maps how often each region is in a significant cluster.</source>
      <translation>A varredura circular com limites de tamanho a partir de 1%, com um só conjunto de mapas aleatórios. Relata os clusters do limite com o maior índice de Gini e mapeia com que frequência cada região está em um cluster significativo.</translation>
    </message>
    <message>
      <source>The cluster that it lies within</source>
      <translation>O cluster dentro do qual está</translation>
    </message>
    <message>
      <source>The clusters, the map's colours and the report. It has no field of your layers.</source>
      <translation>Os clusters, as cores do mapa e o relatório. Não tem nenhum campo das suas camadas.</translation>
    </message>
    <message>
      <source>The column "{field}" of {source}</source>
      <translation>A coluna "{field}" de {source}</translation>
    </message>
    <message>
      <source>The columns from "{first}" to "{last}" run over New Year, so a row's year is not that of them all. Give each a title such as 2021-03, or write a row for each calendar year.</source>
      <translation>As colunas de "{first}" a "{last}" atravessam o Ano-Novo, e o ano de uma linha não vale para todas. Dê a cada uma um título como 2021-03, ou escreva uma linha para cada ano civil.</translation>
    </message>
    <message>
      <source>The computer ran out of memory. Lower {THREADS}, {MAX_REGIONS} or {MAX_PERCENT}, or select a part of the map.</source>
      <translation>O computador ficou sem memória. Reduza {THREADS}, {MAX_REGIONS} ou {MAX_PERCENT}, ou selecione parte do mapa.</translation>
    </message>
    <message>
      <source>The controls. Not adjusted for trend or season: one that the whole map shares may show as a cluster.</source>
      <translation>Os controles. Sem ajuste por tendência ou sazonalidade: uma que seja comum ao mapa todo pode aparecer como cluster.</translation>
    </message>
    <message>
      <source>The counts showed extra variation, which the test did not allow for.</source>
      <translation>As contagens mostraram variação extra, que o teste não considerou.</translation>
    </message>
    <message>
      <source>The darker the shading, the likelier that the cluster was going on.</source>
      <translation>Quanto mais escuro o sombreado, mais provável que o cluster estivesse em curso.</translation>
    </message>
    <message>
      <source>The dates are months or years, and the period is shorter. Choose a longer {PERIOD}.</source>
      <translation>As datas são meses ou anos, e o período é mais curto. Escolha um {PERIOD} mais longo.</translation>
    </message>
    <message>
      <source>The dates in "{field}" tell only the {own}, so their cases cannot be placed by {chosen}. Choose another {PERIOD}.</source>
      <translation>As datas em "{field}" só indicam {own}, então seus casos não podem ser distribuídos por {chosen}. Escolha outro {PERIOD}.</translation>
    </message>
    <message>
      <source>The dates were put together from {names}, as in {date}.</source>
      <translation>As datas foram montadas a partir de {names}, como em {date}.</translation>
    </message>
    <message>
      <source>The day of the week</source>
      <translation>O dia da semana</translation>
    </message>
    <message>
      <source>The days after {end} are left out, as reports may still come in. Their cases so far: {cases}.</source>
      <translation>Os dias após {end} são deixados de fora, pois ainda podem chegar notificações. Seus casos até agora: {cases}.</translation>
    </message>
    <message>
      <source>The excess is the cases, as counted, beyond those that the rate elsewhere would give.</source>
      <translation>O excesso são os casos, como contados, além dos que a taxa do resto do mapa daria.</translation>
    </message>
    <message>
      <source>The excess is the cases, as counted, beyond those that the rest of the study would give.</source>
      <translation>O excesso são os casos, como contados, além dos que o resto do estudo daria.</translation>
    </message>
    <message>
      <source>The expected cases came with the data, and were scaled to each period's cases, which kept their number in the replications.</source>
      <translation>Os casos esperados vieram com os dados e foram reescalados para os casos de cada período, que mantiveram seu número nas replicações.</translation>
    </message>
    <message>
      <source>The expected cases came with the data, and were scaled to the total of the cases.</source>
      <translation>Os casos esperados vieram com os dados e foram reescalados para o total dos casos.</translation>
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
      <source>The field "{field}".</source>
      <translation>O campo "{field}".</translation>
    </message>
    <message>
      <source>The filter ({setting}) cannot be applied: {reason} Write it as in: "Sex" = 'Persons'</source>
      <translation>Não é possível aplicar o filtro ({setting}): {reason} Escreva-o como em: "Sex" = 'Persons'</translation>
    </message>
    <message>
      <source>The highest score on each random map. The further yours lies to their right, the less chance can explain it.</source>
      <translation>O maior escore de cada mapa aleatório. Quanto mais à direita estiver o seu, menos o acaso pode explicá-lo.</translation>
    </message>
    <message>
      <source>The last days, whose reports are still coming in</source>
      <translation>Os últimos dias, cujas notificações ainda estão chegando</translation>
    </message>
    <message>
      <source>The last period is incomplete: it has only the days from {start} to {end}. Its expected cases allow for that.</source>
      <translation>O último período está incompleto: só tem os dias de {start} a {end}. Seus casos esperados consideram isso.</translation>
    </message>
    <message>
      <source>The last period, {start} to {end}, has {cases} cases where about {usual} are usual. If reports are still coming in, it hides a rise, or shows a false fall. Leave it out with {DELAY} or {END}.</source>
      <translation>O último período, de {start} a {end}, tem {cases} casos, quando o habitual é cerca de {usual}. Se ainda chegam notificações, ele esconde uma alta ou mostra uma falsa queda. Deixe-o de fora com {DELAY} ou {END}.</translation>
    </message>
    <message>
      <source>The last period, {start} to {end}, has {cases} controls where about {usual} are usual. If they are reported later than the cases, it shows a false rise. Leave it out with {DELAY} or {END}.</source>
      <translation>O último período, de {start} a {end}, tem {cases} controles, quando o habitual é cerca de {usual}. Se eles são notificados depois dos casos, ele mostra uma falsa alta. Deixe-o de fora com {DELAY} ou {END}.</translation>
    </message>
    <message>
      <source>The layer "{layer}" has no field "{field}". Choose one of: {fields}.</source>
      <translation>A camada "{layer}" não tem o campo "{field}". Escolha um destes: {fields}.</translation>
    </message>
    <message>
      <source>The layer for {setting} cannot be opened. Choose a layer or file that exists.</source>
      <translation>A camada de {setting} não pode ser aberta. Escolha uma camada ou um arquivo que exista.</translation>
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
      <source>The layer of this result was not found, or has changed.</source>
      <translation>A camada deste resultado não foi encontrada, ou mudou.</translation>
    </message>
    <message>
      <source>The layer of this result was not found, or has changed. Add it to the project, and press 'Show on the map'.</source>
      <translation>A camada deste resultado não foi encontrada, ou mudou. Adicione-a ao projeto e clique em 'Mostrar no mapa'.</translation>
    </message>
    <message>
      <source>The layer's CRS is in degrees, but its coordinates cannot be. They are read as plane coordinates. Assign the right CRS to the layer.</source>
      <translation>O SRC da camada é em graus, mas as coordenadas não podem ser. Elas são lidas como planas. Atribua o SRC correto à camada.</translation>
    </message>
    <message>
      <source>The layer's CRS is in metres or feet, but its coordinates look like degrees of longitude and latitude: x runs from {west} to {east}, and y from {south} to {north}. Assign it a CRS in degrees, such as EPSG:4326. If the map really is so small, assign it none.</source>
      <translation>O SRC da camada está em metros ou pés, mas as coordenadas parecem graus de longitude e latitude: x vai de {west} a {east}, e y de {south} a {north}. Atribua-lhe um SRC em graus, como EPSG:4326. Se o mapa for mesmo tão pequeno, deixe-o sem SRC.</translation>
    </message>
    <message>
      <source>The libraries are being installed already. Wait for that to finish.</source>
      <translation>As bibliotecas já estão sendo instaladas. Aguarde o término.</translation>
    </message>
    <message>
      <source>The libraries could not be downloaded. There is no connection, or a proxy or an office filter is in the way. Check QGIS's network settings and try again; or fetch them on another computer, as docs/install.md says, and install 'From a folder…'.</source>
      <translation>Não foi possível baixar as bibliotecas. Não há conexão, ou um proxy ou filtro da instituição impede. Verifique as configurações de rede do QGIS e tente de novo; ou baixe-as em outro computador, como explica docs/install.md, e instale 'De uma pasta…'.</translation>
    </message>
    <message>
      <source>The libraries could not be stored in {folder} ({reason}). Check the free space and the permissions, and try again.</source>
      <translation>Não foi possível guardar as bibliotecas em {folder} ({reason}). Verifique o espaço livre e as permissões e tente de novo.</translation>
    </message>
    <message>
      <source>The limit that is reported</source>
      <translation>O limite relatado</translation>
    </message>
    <message>
      <source>The link {name} cannot be placed on the map. Check its layer's CRS.</source>
      <translation>Não foi possível situar a ligação {name} no mapa. Verifique o SRC da sua camada.</translation>
    </message>
    <message>
      <source>The links name ids that several features share: {names}. Choose an {ID_FIELD} with unique values.</source>
      <translation>As ligações citam identificadores comuns a várias feições: {names}. Escolha um {ID_FIELD} com valores únicos.</translation>
    </message>
    <message>
      <source>The list includes the clusters that the Gini index chose.</source>
      <translation>A lista inclui os clusters escolhidos pelo índice de Gini.</translation>
    </message>
    <message>
      <source>The list of cases was not found. Add it to the project, and run the watch again.</source>
      <translation>A lista de casos não foi encontrada. Adicione-a ao projeto e execute a vigilância de novo.</translation>
    </message>
    <message>
      <source>The list stops at {count} clusters, and there may be more. Raise {MAX_CLUSTERS} to see them.</source>
      <translation>A lista para em {count} clusters, e pode haver mais. Aumente {MAX_CLUSTERS} para vê-los.</translation>
    </message>
    <message>
      <source>The map is not shown, because the result's layer was not found.</source>
      <translation>O mapa não é mostrado, pois a camada do resultado não foi encontrada.</translation>
    </message>
    <message>
      <source>The map's field with the same names or codes</source>
      <translation>O campo do mapa com os mesmos nomes ou códigos</translation>
    </message>
    <message>
      <source>The map's own field "{old}" is kept as "{new}".</source>
      <translation>O campo "{old}" do próprio mapa foi mantido como "{new}".</translation>
    </message>
    <message>
      <source>The map's wider area ({PARENT_FIELD}) needs the table's too ({TABLE_PARENT}). Name both, or neither.</source>
      <translation>A área maior do mapa ({PARENT_FIELD}) exige também a da tabela ({TABLE_PARENT}). Informe as duas ou nenhuma.</translation>
    </message>
    <message>
      <source>The most likely cluster of each resampled map, weakest first. A region gets the colour of the strongest that holds it. These are outer bounds on the cluster, not its strength.</source>
      <translation>O cluster mais verossímil de cada mapa reamostrado, do mais fraco ao mais forte. Cada região recebe a cor do mais forte que a contém. São limites externos do cluster, e não a sua força.</translation>
    </message>
    <message>
      <source>The most likely zone, which is not significant</source>
      <translation>A zona mais verossímil, que não é significativa</translation>
    </message>
    <message>
      <source>The other dates are then those of onset, and the last periods allow for the reports that are yet to come.</source>
      <translation>As outras datas são então as de início, e os últimos períodos levam em conta as notificações que ainda vão chegar.</translation>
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
      <source>The plain risk overstates a cluster, which is picked for being extreme.</source>
      <translation>O risco bruto exagera um cluster, que é escolhido por ser extremo.</translation>
    </message>
    <message>
      <source>The planted cluster must hold some of the population, but not all. Check {TRUTH}, or the selection.</source>
      <translation>O cluster simulado deve conter parte da população, mas não toda. Verifique {TRUTH} ou a seleção.</translation>
    </message>
    <message>
      <source>The population</source>
      <translation>A população</translation>
    </message>
    <message>
      <source>The population is given in</source>
      <translation>A população é dada em</translation>
    </message>
    <message>
      <source>The population, and the whole map's trend and seasons.</source>
      <translation>A população, e a tendência e a sazonalidade de todo o mapa.</translation>
    </message>
    <message>
      <source>The population, following the map's trend</source>
      <translation>A população, seguindo a tendência do mapa</translation>
    </message>
    <message>
      <source>The population. Not adjusted for trend or season: one that the whole map shares may show as a cluster.</source>
      <translation>A população. Sem ajuste por tendência ou sazonalidade: uma que seja comum ao mapa inteiro pode aparecer como cluster.</translation>
    </message>
    <message>
      <source>The project's {name} has "{field}", which is no column. Import the file again in SaTScan.</source>
      <translation>O {name} do projeto tem "{field}", que não é uma coluna. Importe o arquivo de novo no SaTScan.</translation>
    </message>
    <message>
      <source>The project's {name}, "{path}", was not found. Put it beside {project}.</source>
      <translation>O arquivo {name} do projeto, "{path}", não foi encontrado. Coloque-o na mesma pasta de {project}.</translation>
    </message>
    <message>
      <source>The report alone</source>
      <translation>Só o relatório</translation>
    </message>
    <message>
      <source>The result file alone</source>
      <translation>Só o arquivo de resultado</translation>
    </message>
    <message>
      <source>The result in {PREVIOUS} had other cases in the same past periods. If it is of another series, its alarms say nothing of this one: clear {PREVIOUS}.</source>
      <translation>O resultado em {PREVIOUS} tinha outros casos nos mesmos períodos passados. Se for de outra série, seus alarmes nada dizem sobre esta: limpe {PREVIOUS}.</translation>
    </message>
    <message>
      <source>The result in {PREVIOUS} is of other regions. Choose the same layer and {ID_FIELD}, or clear {PREVIOUS}.</source>
      <translation>O resultado em {PREVIOUS} é de outras regiões. Escolha a mesma camada e o mesmo {ID_FIELD}, ou limpe {PREVIOUS}.</translation>
    </message>
    <message>
      <source>The result in {PREVIOUS} reaches {then}, and these data only {now}. Check the table, {END} and {DELAY}, or clear {PREVIOUS}.</source>
      <translation>O resultado em {PREVIOUS} vai até {then}, e estes dados só até {now}. Verifique a tabela, {END} e {DELAY}, ou limpe {PREVIOUS}.</translation>
    </message>
    <message>
      <source>The result is saved.</source>
      <translation>O resultado foi salvo.</translation>
    </message>
    <message>
      <source>The results scale them to the total of the cases.</source>
      <translation>Os resultados os ajustam ao total dos casos.</translation>
    </message>
    <message>
      <source>The rise in {places} has lasted, and is now the usual.</source>
      <translation>A alta em {places} durou, e agora é o usual.</translation>
    </message>
    <message>
      <source>The rows are for {dates} alone. Nothing is known of the time between.</source>
      <translation>As linhas são apenas de {dates}. Nada se sabe do tempo entre essas datas.</translation>
    </message>
    <message>
      <source>The rows where "{field}" is "{label}" equal the sum of their region's other rows, and were set aside as subtotals: {rows}.</source>
      <translation>As linhas em que "{field}" é "{label}" equivalem à soma das outras linhas da região e foram desconsideradas como subtotais: {rows}.</translation>
    </message>
    <message>
      <source>The rows where {column} is {whole} look like subtotals of those where it is {parts}, or repeat them. Adding them up would count cases twice.</source>
      <translation>As linhas em que {column} é {whole} parecem subtotais daquelas em que é {parts}, ou as repetem. Somá-los contaria casos duas vezes.</translation>
    </message>
    <message>
      <source>The rows where {column} is {whole} seem to hold something other than cases, such as a rate or the population.</source>
      <translation>As linhas em que {column} é {whole} parecem conter algo que não são casos, como uma taxa ou a população.</translation>
    </message>
    <message>
      <source>The rows where {column} is {whole} seem to include those where it is {parts}. Adding them up would count cases twice.</source>
      <translation>As linhas em que {column} é {whole} parecem incluir aquelas em que é {parts}. Somá-los contaria casos duas vezes.</translation>
    </message>
    <message>
      <source>The run was cancelled. Nothing was written.</source>
      <translation>A execução foi cancelada. Nada foi gravado.</translation>
    </message>
    <message>
      <source>The running totals in "{field}" fall far below an earlier one in these rows: {rows}. Correct them, or the rows before them.</source>
      <translation>Os totais acumulados em "{field}" caem muito abaixo de um anterior nestas linhas: {rows}. Corrija-as, ou as linhas anteriores.</translation>
    </message>
    <message>
      <source>The running totals start again along "{field}".</source>
      <translation>Os totais acumulados recomeçam ao longo de "{field}".</translation>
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
      <source>The scans do not look for the kind of cluster that this relative risk plants. Set {DIRECTION}.</source>
      <translation>As varreduras não procuram o tipo de cluster que este risco relativo cria. Defina {DIRECTION}.</translation>
    </message>
    <message>
      <source>The script is on the clipboard.</source>
      <translation>O script está na área de transferência.</translation>
    </message>
    <message>
      <source>The space-time scan allows for extra variation in its grades alone. Turn {VARIATION} off.</source>
      <translation>A varredura espaço-temporal admite a variação extra apenas em seus graus. Desligue {VARIATION}.</translation>
    </message>
    <message>
      <source>The space-time scan needs dated cases. Make the study area with dated_area.</source>
      <translation>A varredura espaço-temporal precisa de casos com data. Crie a área de estudo com dated_area.</translation>
    </message>
    <message>
      <source>The study ends on {end}, because later dates are not yet reported: no region has a case on them, or a backlog arrives. If the zeros are true, set {ZEROS}.</source>
      <translation>O estudo termina em {end}, porque as datas posteriores ainda não foram notificadas: nenhuma região tem casos nelas, ou chegam casos atrasados. Se os zeros forem verdadeiros, defina {ZEROS}.</translation>
    </message>
    <message>
      <source>The study has only one period. Choose a shorter {PERIOD}, or a scan without dates.</source>
      <translation>O estudo tem um só período. Escolha um {PERIOD} mais curto, ou uma varredura sem datas.</translation>
    </message>
    <message>
      <source>The study has {count} periods, and the limit is {most}. Choose a longer {PERIOD}, or set {START} and {END}.</source>
      <translation>O estudo tem {count} períodos, e o limite é {most}. Escolha um {PERIOD} mais longo, ou defina {START} e {END}.</translation>
    </message>
    <message>
      <source>The study starts on {start}, after its end on {end}. Correct {START} or {END}.</source>
      <translation>O estudo começa em {start}, depois do seu fim, em {end}. Corrija {START} ou {END}.</translation>
    </message>
    <message>
      <source>The table cannot be read as "{encoding}". Set {ENCODING} to a name such as UTF-8 or cp1250.</source>
      <translation>Não foi possível ler a tabela como "{encoding}". Defina em {ENCODING} um nome como UTF-8 ou cp1250.</translation>
    </message>
    <message>
      <source>The table has more than one column for each region. Say which hold the cases.</source>
      <translation>A tabela tem mais de uma coluna para cada região. Diga quais contêm os casos.</translation>
    </message>
    <message>
      <source>The table has more than one column named "{name}". Rename one.</source>
      <translation>A tabela tem mais de uma coluna chamada "{name}". Renomeie uma delas.</translation>
    </message>
    <message>
      <source>The table has no column {missing}. Its columns seem to be: {found}. Correct the name; if the letters look wrong, set {ENCODING}. If it has no header, call its columns "column 1", "column 2" and so on.</source>
      <translation>A tabela não tem a coluna {missing}. Suas colunas parecem ser: {found}. Corrija o nome; se as letras parecem erradas, defina {ENCODING}. Se ela não tem cabeçalho, chame as colunas de "column 1", "column 2" e assim por diante.</translation>
    </message>
    <message>
      <source>The table has no column {missing}. Its first row holds: {found}. Correct the name.</source>
      <translation>A tabela não tem a coluna {missing}. Sua primeira linha contém: {found}. Corrija o nome.</translation>
    </message>
    <message>
      <source>The table has no row where there is no case, so it lacks some of the population of: {names}. That would bias a scan. Take the population from the map, or from a table of its own ({POPULATION_TABLE}).</source>
      <translation>A tabela não tem linha onde não há caso, então falta parte da população de: {names}. Isso enviesaria a varredura. Use a população do mapa, ou de uma tabela própria ({POPULATION_TABLE}).</translation>
    </message>
    <message>
      <source>The table has several columns for each period: {names}. Keep only the series that holds the cases.</source>
      <translation>A tabela tem várias colunas para cada período: {names}. Mantenha só a série que contém os casos.</translation>
    </message>
    <message>
      <source>The table has the most likely zone, which is not significant.</source>
      <translation>A tabela traz a zona mais verossímil, que não é significativa.</translation>
    </message>
    <message>
      <source>The table is empty. Choose another {TABLE}.</source>
      <translation>A tabela está vazia. Escolha outra em {TABLE}.</translation>
    </message>
    <message>
      <source>The table is not UTF-8, and was read as Windows-1252. If its letters look wrong, set {ENCODING}.</source>
      <translation>A tabela não está em UTF-8 e foi lida como Windows-1252. Se as letras parecerem erradas, defina {ENCODING}.</translation>
    </message>
    <message>
      <source>The table needs some columns, all of one length.</source>
      <translation>A tabela precisa de colunas, todas do mesmo comprimento.</translation>
    </message>
    <message>
      <source>The table repeats its header, and the same regions stand under more than one {column}. The blocks may hold the same cases.</source>
      <translation>A tabela repete o cabeçalho, e as mesmas regiões aparecem sob mais de um {column}. Os blocos podem conter os mesmos casos.</translation>
    </message>
    <message>
      <source>The table was read as {encoding}, in which its titles and names fit. If not, set {ENCODING}.</source>
      <translation>A tabela foi lida como {encoding}, codificação em que os títulos e nomes conferem. Se não for o caso, defina {ENCODING}.</translation>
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
      <source>The usual levels rest on only {count} periods, so alarms and calm are both less sure.</source>
      <translation>Os níveis habituais baseiam-se em apenas {count} períodos, de modo que tanto os alarmes quanto a calma são menos certos.</translation>
    </message>
    <message>
      <source>The value that marks a control, if there are more than two</source>
      <translation>O valor que indica um controle, se houver mais de dois</translation>
    </message>
    <message>
      <source>The values of {column} seem to be different measures of the same people: {labels}.</source>
      <translation>Os valores de {column} parecem ser medidas diferentes das mesmas pessoas: {labels}.</translation>
    </message>
    <message>
      <source>The watch was set to ring falsely at most once in {time}.</source>
      <translation>A vigilância foi ajustada para dar um alarme falso no máximo uma vez em {time}.</translation>
    </message>
    <message>
      <source>The weeks of "{field}" are ISO weeks, from Monday: the first starts on {day}. If they are not, set {WEEKS}.</source>
      <translation>As semanas de "{field}" são semanas ISO, a partir de segunda-feira: a primeira começa em {day}. Se não forem, defina {WEEKS}.</translation>
    </message>
    <message>
      <source>The weeks of "{field}" may be ISO weeks or run from Sunday, and in {year} those lie six days apart. Say which.</source>
      <translation>As semanas de "{field}" podem ser ISO ou começar no domingo, e em {year} elas diferem em seis dias. Indique qual.</translation>
    </message>
    <message>
      <source>The weeks of "{field}" run from Sunday, as MMWR's do: the first starts on {day}. If they do not, set {WEEKS}.</source>
      <translation>As semanas de "{field}" começam no domingo, como as do SINAN: a primeira começa em {day}. Se não for assim, defina {WEEKS}.</translation>
    </message>
    <message>
      <source>The wheels in {folder} do not work with any Python here. The page docs/install.md says how to fill it.</source>
      <translation>Os wheels em {folder} não funcionam com nenhum Python daqui. A página docs/install.md explica como preencher a pasta.</translation>
    </message>
    <message>
      <source>The whole map was clearly higher in {last} than in {first}.</source>
      <translation>O mapa inteiro esteve claramente mais alto em {last} do que em {first}.</translation>
    </message>
    <message>
      <source>The whole map was clearly lower in {last} than in {first}.</source>
      <translation>O mapa inteiro esteve claramente mais baixo em {last} do que em {first}.</translation>
    </message>
    <message>
      <source>The whole map's cases fell: {before} in {first}, and {after} in {last}.</source>
      <translation>Os casos do mapa inteiro caíram: {before} em {first}, e {after} em {last}.</translation>
    </message>
    <message>
      <source>The whole map's cases rose: {before} in {first}, and {after} in {last}.</source>
      <translation>Os casos do mapa inteiro subiram: {before} em {first}, e {after} em {last}.</translation>
    </message>
    <message>
      <source>The whole map's rate fell: {before} per 100,000 people in {first}, and {after} in {last}.</source>
      <translation>A taxa do mapa inteiro caiu: {before} por 100.000 pessoas em {first}, e {after} em {last}.</translation>
    </message>
    <message>
      <source>The whole map's rate fell: {before} times the expected cases in {first}, and {after} in {last}.</source>
      <translation>A taxa do mapa inteiro caiu: {before} vezes os casos esperados em {first}, e {after} em {last}.</translation>
    </message>
    <message>
      <source>The whole map's rate rose: {before} per 100,000 people in {first}, and {after} in {last}.</source>
      <translation>A taxa do mapa inteiro subiu: {before} por 100.000 pessoas em {first}, e {after} em {last}.</translation>
    </message>
    <message>
      <source>The whole map's rate rose: {before} times the expected cases in {first}, and {after} in {last}.</source>
      <translation>A taxa do mapa inteiro subiu: {before} vezes os casos esperados em {first}, e {after} em {last}.</translation>
    </message>
    <message>
      <source>The workbook has no sheet "{sheet}". Set {SHEET} to one of: {names}.</source>
      <translation>A pasta de trabalho não tem a planilha "{sheet}". Defina em {SHEET} uma destas: {names}.</translation>
    </message>
    <message>
      <source>Their field with the locations' ids (empty: detect)</source>
      <translation>O campo deles com os códigos dos locais (vazio: detectar)</translation>
    </message>
    <message>
      <source>There are too few cases for any test to find so large a cluster. Raise {TOTAL_CASES}.</source>
      <translation>Há poucos casos para que algum teste encontre um cluster tão grande. Aumente {TOTAL_CASES}.</translation>
    </message>
    <message>
      <source>There is no alarm. The places in yellow are well above their usual.</source>
      <translation>Não há alarme. Os lugares em amarelo estão bem acima do seu usual.</translation>
    </message>
    <message>
      <source>These columns stand among the periods, but cannot be read as one of them: {names}. If one is a period, give it a title such as 2021-03 or 2021-03-04. If it is the population, name it as {POPULATION}. Otherwise delete it.</source>
      <translation>Estas colunas estão entre os períodos, mas não podem ser lidas como um deles: {names}. Se uma for um período, dê-lhe um título como 2021-03 ou 2021-03-04. Se for a população, informe-a em {POPULATION}. Caso contrário, exclua-a.</translation>
    </message>
    <message>
      <source>These dates are left out as not reported, with any catch-up after them: {dates}. If the zeros are true, set {ZEROS}.</source>
      <translation>Estas datas ficam de fora como não notificadas, junto com os casos atrasados que chegam depois delas: {dates}. Se os zeros forem verdadeiros, defina {ZEROS}.</translation>
    </message>
    <message>
      <source>These different keys were taken for one region, and added up: {keys}. If they are not, use {EXACT_KEYS}.</source>
      <translation>Estas chaves diferentes foram tomadas como uma só região, e somadas: {keys}. Se não forem, use {EXACT_KEYS}.</translation>
    </message>
    <message>
      <source>These features are not polygons: {names}. Use a layer of only polygons, or of only points.</source>
      <translation>Estas feições não são polígonos: {names}. Use uma camada só de polígonos ou só de pontos.</translation>
    </message>
    <message>
      <source>These features have cases in "{cases}" but nobody at risk in "{baseline}": {names}. Check that the two fields are not swapped.</source>
      <translation>Estas feições têm casos em "{cases}", mas ninguém em risco em "{baseline}": {names}. Verifique se os dois campos não estão trocados.</translation>
    </message>
    <message>
      <source>These features have cases in "{cases}" but nobody at risk in "{baseline}": {names}. Correct one of the two values, merge the feature with a neighbour, or set its value to NULL to leave it out.</source>
      <translation>Estas feições têm casos em "{cases}", mas ninguém em risco em "{baseline}": {names}. Corrija um dos dois valores, una a feição a uma vizinha ou defina o valor como NULL para excluí-la.</translation>
    </message>
    <message>
      <source>These features have cases in "{cases}" while "{baseline}" is zero: {names}. Correct the population, check that the two are not swapped, or set {START} and {END}.</source>
      <translation>Estas feições têm casos em "{cases}" enquanto "{baseline}" é zero: {names}. Corrija a população, verifique se os dois não estão trocados, ou defina {START} e {END}.</translation>
    </message>
    <message>
      <source>These features have several points, which may be one case or several: {names}. Split them with 'Multipart to singleparts', or take their centroids.</source>
      <translation>Estas feições têm vários pontos, que podem ser um caso ou vários: {names}. Separe-as com 'Multipartes para partes simples', ou use seus centroides.</translation>
    </message>
    <message>
      <source>These features lie exactly on top of another: {names}. Each counts as a region of its own. If they are duplicates, or one row a year or stratum, filter or dissolve the layer first.</source>
      <translation>Estas feições estão exatamente sobre outra: {names}. Cada uma conta como uma região. Se forem duplicatas, ou uma linha por ano ou estrato, filtre ou dissolva a camada antes.</translation>
    </message>
    <message>
      <source>These features lie far from the others, but among them with their axes swapped, as if latitude and longitude had changed places: {names}. Correct the coordinates, as 'Swap X and Y coordinates' does.</source>
      <translation>Estas feições ficam longe das outras, mas entre elas com os eixos trocados, como se a latitude e a longitude tivessem mudado de lugar: {names}. Corrija as coordenadas, como faz 'Trocar as coordenadas X e Y'.</translation>
    </message>
    <message>
      <source>These features lie very far from the others: {names}. Check their coordinates.</source>
      <translation>Estas feições estão muito longe das outras: {names}. Verifique suas coordenadas.</translation>
    </message>
    <message>
      <source>These have exactly the same cases and population: {found}. They seem to be parts of one region, each with its whole count, which would invent a cluster. Choose "{field}" as the regions' code ({ID_FIELD}).</source>
      <translation>Estas têm exatamente os mesmos casos e a mesma população: {found}. Parecem ser partes de uma só região, cada uma com a contagem inteira, o que criaria um falso cluster. Escolha "{field}" como código das regiões ({ID_FIELD}).</translation>
    </message>
    <message>
      <source>These have exactly the same cases and population: {found}. They seem to be parts of one region, each with its whole count, which would invent a cluster. Choose a code ({ID_FIELD}) that the parts of a region share, and different regions do not.</source>
      <translation>Estas têm exatamente os mesmos casos e a mesma população: {found}. Parecem ser partes de uma só região, cada uma com a contagem inteira, o que criaria um falso cluster. Escolha um código ({ID_FIELD}) que seja igual nas partes de uma região e diferente entre regiões.</translation>
    </message>
    <message>
      <source>These keys match more than one region: {keys}. Choose an {ID_FIELD} whose values are unique, such as a code, or spell the keys as the map does. {EXACT_KEYS} turns loose matching off.</source>
      <translation>Estas chaves correspondem a mais de uma região: {keys}. Escolha um {ID_FIELD} de valores únicos, como um código, ou escreva as chaves como no mapa. {EXACT_KEYS} desativa a correspondência aproximada.</translation>
    </message>
    <message>
      <source>These keys stand under more than one "{field}": {names}. They seem to be different places that share a name or code. Join by a code that is unique, or also name the wider area, in the table ({TABLE_PARENT}) and on the map ({PARENT_FIELD}).</source>
      <translation>Estas chaves aparecem sob mais de um "{field}": {names}. Parecem ser lugares diferentes com o mesmo nome ou código. Faça a junção por um código único, ou indique também a área maior, na tabela ({TABLE_PARENT}) e no mapa ({PARENT_FIELD}).</translation>
    </message>
    <message>
      <source>These lines are identical to another, and each was counted: {rows}.</source>
      <translation>Estas linhas são idênticas a outra, e todas foram contadas: {rows}.</translation>
    </message>
    <message>
      <source>These lines are identical to another: {rows}.</source>
      <translation>Estas linhas são idênticas a outra: {rows}.</translation>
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
      <source>These lines of {path} {fault}: {lines}. Correct them, or the project.</source>
      <translation>Estas linhas de {path} {fault}: {lines}. Corrija-as, ou corrija o projeto.</translation>
    </message>
    <message>
      <source>These links have neither a line nor both "from" and "to": {names}. Fill them in, or delete them.</source>
      <translation>Estas ligações não têm linha nem "from" e "to" preenchidos: {names}. Preencha-as ou apague-as.</translation>
    </message>
    <message>
      <source>These locations of the project are in no polygon's id: {names}. Choose another {MAP} or {MAP_ID}.</source>
      <translation>Estes locais do projeto não estão no código de nenhum polígono: {names}. Escolha outro {MAP} ou {MAP_ID}.</translation>
    </message>
    <message>
      <source>These locations of the project have no polygon, and are not on the map: {names}.</source>
      <translation>Estes locais do projeto não têm polígono e não aparecem no mapa: {names}.</translation>
    </message>
    <message>
      <source>These polygons cover others, as a province does its districts, so their cases would be counted twice: {names}. Filter the layer, or select its features, to keep one level.</source>
      <translation>Estes polígonos cobrem outros, como um estado cobre seus municípios, então seus casos seriam contados duas vezes: {names}. Filtre a camada, ou selecione suas feições, para manter um só nível.</translation>
    </message>
    <message>
      <source>These polygons lie over others: {names}. Check that their counts do not include those of the others.</source>
      <translation>Estes polígonos estão sobre outros: {names}. Verifique se as suas contagens não incluem as dos outros.</translation>
    </message>
    <message>
      <source>These regions are left out as not reported, because they have no case where about {due} are due: {names}. If the zeros are true, set {ZEROS}.</source>
      <translation>Estas regiões ficam de fora como não notificadas, porque não têm casos onde se esperam cerca de {due}: {names}. Se os zeros forem verdadeiros, defina {ZEROS}.</translation>
    </message>
    <message>
      <source>These regions are left out, because their cases were not reported for some values of "{field}": {names}. If the zeros are true, set {ZEROS}.</source>
      <translation>Estas regiões ficam de fora, porque seus casos não foram notificados para alguns valores de "{field}": {names}. Se os zeros forem verdadeiros, defina {ZEROS}.</translation>
    </message>
    <message>
      <source>These regions have fewer rows for some dates than for others, so those counts may be too low: {names}. Add the rows, with n/a where the count is unknown.</source>
      <translation>Estas regiões têm menos linhas em algumas datas do que em outras, e essas contagens podem estar baixas demais: {names}. Acrescente as linhas, com n/a onde a contagem for desconhecida.</translation>
    </message>
    <message>
      <source>These regions have fewer rows than others, and "{field}" is added up over them: {names}. Check that no stratum is missing.</source>
      <translation>Estas regiões têm menos linhas que as outras, e "{field}" é somado sobre elas: {names}. Verifique se não falta algum estrato.</translation>
    </message>
    <message>
      <source>These regions have no case for a time, where about {due} are due: {names}. They may not have been reported.</source>
      <translation>Estas regiões ficam um tempo sem casos, onde se esperam cerca de {due}: {names}. Talvez não tenham sido notificados.</translation>
    </message>
    <message>
      <source>These regions have no case for some values of "{field}", where about {due} are due: {names}. If those were not reported, their totals are too low.</source>
      <translation>Estas regiões não têm casos para alguns valores de "{field}", onde se esperam cerca de {due}: {names}. Se não foram notificados, seus totais estão baixos demais.</translation>
    </message>
    <message>
      <source>These regions have no case, where about {due} are due by their size: {names}. Their cases may be not reported, or the data may cover only a part of the map.</source>
      <translation>Estas regiões não têm casos, onde pelo seu tamanho se esperam cerca de {due}: {names}. Seus casos podem não ter sido notificados, ou os dados podem cobrir só uma parte do mapa.</translation>
    </message>
    <message>
      <source>These regions have no case, where about {due} are due: {names}. Their cases seem to be reported under {holders}, which would then be a false cluster.</source>
      <translation>Estas regiões não têm casos, onde se esperam cerca de {due}: {names}. Seus casos parecem ter sido notificados em {holders}, que seria então um falso cluster.</translation>
    </message>
    <message>
      <source>These regions have no row for some values of "{field}", so their totals may be too low: {names}. Keep only the dates that all have ({FILTER}), or scan in time ({DATE}).</source>
      <translation>Estas regiões não têm linha para alguns valores de "{field}", por isso seus totais podem estar baixos demais: {names}. Mantenha só as datas que todas têm ({FILTER}), ou faça a varredura no tempo ({DATE}).</translation>
    </message>
    <message>
      <source>These regions' dates are left out as not reported, with any catch-up after them: {names}. Their other dates still count. If the zeros are true, set {ZEROS}.</source>
      <translation>Estas datas destas regiões ficam de fora como não notificadas, junto com os casos atrasados que chegam depois delas: {names}. Suas outras datas continuam contando. Se os zeros forem verdadeiros, defina {ZEROS}.</translation>
    </message>
    <message>
      <source>These settings of the project are not among those of SaTScan 10.3, and were ignored: {settings}. If they change its answer, this one differs.</source>
      <translation>Estas configurações do projeto não estão entre as do SaTScan 10.3 e foram ignoradas: {settings}. Se mudarem a resposta dele, esta será diferente.</translation>
    </message>
    <message>
      <source>These strata have cases but nobody at risk anywhere: {names}. The population has: {known}. Spell them alike, or merge them with others.</source>
      <translation>Estes estratos têm casos, mas ninguém em risco em todo o mapa: {names}. A população tem: {known}. Escreva-os da mesma forma, ou una-os a outros.</translation>
    </message>
    <message>
      <source>These values of {column} are ranges that overlap: {labels}. Adding them up would count cases twice.</source>
      <translation>Estes valores de {column} são faixas que se sobrepõem: {labels}. Somá-los contaria casos duas vezes.</translation>
    </message>
    <message>
      <source>These were drawn from local empirical Bayes rates (Marshall 1991).</source>
      <translation>Elas foram sorteadas a partir de taxas bayesianas empíricas locais (Marshall 1991).</translation>
    </message>
    <message>
      <source>These zeros are true</source>
      <translation>Estes zeros são verdadeiros</translation>
    </message>
    <message>
      <source>They are corrections</source>
      <translation>São correções</translation>
    </message>
    <message>
      <source>They are one place: add them up</source>
      <translation>São um só lugar: somar</translation>
    </message>
    <message>
      <source>They are right</source>
      <translation>Estão corretas</translation>
    </message>
    <message>
      <source>They are rounded.</source>
      <translation>Estão arredondados.</translation>
    </message>
    <message>
      <source>They are running totals: take the last</source>
      <translation>São acumulados: usar o último</translation>
    </message>
    <message>
      <source>They do not overlap: add them up</source>
      <translation>Não se sobrepõem: somar</translation>
    </message>
    <message>
      <source>They were not reported: leave them out</source>
      <translation>Não foram notificados: deixar de fora</translation>
    </message>
    <message>
      <source>They were reported there: leave both out</source>
      <translation>Foram notificados lá: deixar ambos de fora</translation>
    </message>
    <message>
      <source>This CRS stretches some parts of the map more than others, so {MAX_RADIUS} stands for {low} to {high}% of its length. For an exact radius, reproject the layer to a local CRS or to WGS 84.</source>
      <translation>Este SRC estica algumas partes do mapa mais do que outras, de modo que {MAX_RADIUS} vale de {low} a {high}% do seu comprimento. Para um raio exato, reprojete a camada para um SRC local ou para WGS 84.</translation>
    </message>
    <message>
      <source>This allows for extra variation between regions.</source>
      <translation>Isto considera a variação extra entre as regiões.</translation>
    </message>
    <message>
      <source>This area compares its cases with themselves, period by period, so no place can be high overall. Give it to Spacetime or Watch; or, for a scan in space, give it a population and that baseline.</source>
      <translation>Esta área compara seus casos com eles mesmos, período a período; assim, nenhum lugar pode ser alto no total. Passe-a a Spacetime ou Watch; ou, para uma varredura no espaço, dê-lhe uma população e essa linha de base.</translation>
    </message>
    <message>
      <source>This cluster has no chart, which would reveal a small count.</source>
      <translation>Este cluster não tem gráfico, que revelaria uma contagem pequena.</translation>
    </message>
    <message>
      <source>This job is too large: {regions} regions, each with about {zones} zones, in {runs} runs of periods. Choose a longer {PERIOD}, or lower {MAX_PERIODS}, {MAX_RADIUS}, {MAX_PERCENT} or {REPLICATIONS}.</source>
      <translation>Esta tarefa é grande demais: {regions} regiões, cada uma com cerca de {zones} zonas, em {runs} sequências de períodos. Escolha um {PERIOD} mais longo, ou reduza {MAX_PERIODS}, {MAX_RADIUS}, {MAX_PERCENT} ou {REPLICATIONS}.</translation>
    </message>
    <message>
      <source>This map, beside maps made by chance alone</source>
      <translation>Este mapa, ao lado de mapas feitos só pelo acaso</translation>
    </message>
    <message>
      <source>This scan is not adjusted for {strata}. To adjust it, choose "expected" as the expected cases ({EXPECTED}).</source>
      <translation>Esta varredura não está ajustada por {strata}. Para ajustá-la, escolha "expected" como casos esperados ({EXPECTED}).</translation>
    </message>
    <message>
      <source>This translation is machine-made, and no person has reviewed it.</source>
      <translation>Tradução feita por máquina, sem revisão humana.</translation>
    </message>
    <message>
      <source>This {BASELINE} needs a population. Choose {POPULATION}, or the baseline of the cases themselves.</source>
      <translation>Esta opção de {BASELINE} precisa de uma população. Escolha {POPULATION}, ou use os próprios casos como referência.</translation>
    </message>
    <message>
      <source>This {BASELINE} needs the controls of each period, and no {STRATA}. Choose {CONTROLS}.</source>
      <translation>Este {BASELINE} precisa dos controles de cada período, e de nenhum {STRATA}. Escolha {CONTROLS}.</translation>
    </message>
    <message>
      <source>Thousands</source>
      <translation>Milhares</translation>
    </message>
    <message>
      <source>Times the rate elsewhere</source>
      <translation>Vezes a taxa do restante</translation>
    </message>
    <message>
      <source>Times the rate expected</source>
      <translation>Vezes a taxa esperada</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>Título</translation>
    </message>
    <message>
      <source>Title and privacy</source>
      <translation>Título e privacidade</translation>
    </message>
    <message>
      <source>Title of the report</source>
      <translation>Título do relatório</translation>
    </message>
    <message>
      <source>Titles, notes and totals are set aside. A region's rows are added up unless the numbers suggest that they overlap: then it stops, and says what you can choose. Keys may differ in letter case, accents, padding or leading zeros.</source>
      <translation>Títulos, notas e totais são desconsiderados. As linhas de uma região são somadas, a menos que os números sugiram sobreposição: nesse caso a ferramenta para e diz o que você pode escolher. As chaves podem diferir em maiúsculas e minúsculas, acentos, espaços ou zeros à esquerda.</translation>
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
      <source>To join a table, name its column of regions ({TABLE_ID}), and the map's field that matches it ({ID_FIELD}).</source>
      <translation>Para unir uma tabela, informe sua coluna de regiões ({TABLE_ID}) e o campo do mapa que corresponde a ela ({ID_FIELD}).</translation>
    </message>
    <message>
      <source>To protect individuals, counts under {count} are not shown, nor figures that would reveal them.</source>
      <translation>Para proteger as pessoas, não são mostradas contagens abaixo de {count}, nem números que as revelariam.</translation>
    </message>
    <message>
      <source>To repeat earlier runs: circles, ellipses and a genetic search together.</source>
      <translation>Para repetir execuções anteriores: círculos, elipses e uma busca genética juntos.</translation>
    </message>
    <message>
      <source>Too few cases are old enough to show how late reports come, so the last periods are taken as complete. If reports are still coming in, that hides a rise. Add earlier rows, or leave the last days out with {DELAY}.</source>
      <translation>Poucos casos são antigos o bastante para mostrar o atraso das notificações, por isso os últimos períodos são tomados como completos. Se ainda chegam notificações, isso esconde um aumento. Acrescente linhas anteriores, ou deixe de fora os últimos dias com {DELAY}.</translation>
    </message>
    <message>
      <source>Too slight to grade</source>
      <translation>Tênue demais para classificar</translation>
    </message>
    <message>
      <source>Took part</source>
      <translation>Participou</translation>
    </message>
    <message>
      <source>Tools</source>
      <translation>Ferramentas</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>Tendência</translation>
    </message>
    <message>
      <source>True</source>
      <translation>Verdadeiros</translation>
    </message>
    <message>
      <source>Try several cluster sizes</source>
      <translation>Tentar vários tamanhos de cluster</translation>
    </message>
    <message>
      <source>Try the automatic scan</source>
      <translation>Tentar a varredura automática</translation>
    </message>
    <message>
      <source>Try the watch</source>
      <translation>Tentar a vigilância</translation>
    </message>
    <message>
      <source>Turn them round</source>
      <translation>Invertê-las</translation>
    </message>
    <message>
      <source>Under the Bernoulli model there cannot be more cases than people. Lower {TOTAL_CASES}.</source>
      <translation>No modelo de Bernoulli não pode haver mais casos que pessoas. Reduza {TOTAL_CASES}.</translation>
    </message>
    <message>
      <source>Under this model SaTScan 10.3 has a fault in its adjustment for the day of the week, which ZoneScan does not copy. So the two answers may differ.</source>
      <translation>Neste modelo, o SaTScan 10.3 tem uma falha no ajuste pelo dia da semana, que o ZoneScan não copia. Por isso as duas respostas podem diferir.</translation>
    </message>
    <message>
      <source>Under {count}, or none</source>
      <translation>Menos de {count}, ou nenhum</translation>
    </message>
    <message>
      <source>Under {high} times the expected</source>
      <translation>Menos de {high} vezes o esperado</translation>
    </message>
    <message>
      <source>Unlikely (under 20%)</source>
      <translation>Improvável (menos de 20%)</translation>
    </message>
    <message>
      <source>Unpacking the libraries</source>
      <translation>Desempacotando as bibliotecas</translation>
    </message>
    <message>
      <source>Unreported dates are left out.</source>
      <translation>As datas não notificadas ficam de fora.</translation>
    </message>
    <message>
      <source>Unreported places and dates are left out.</source>
      <translation>Os locais e as datas não notificados ficam de fora.</translation>
    </message>
    <message>
      <source>Use of the links table</source>
      <translation>Uso da tabela de ligações</translation>
    </message>
    <message>
      <source>Use only the rows where</source>
      <translation>Usar só as linhas em que</translation>
    </message>
    <message>
      <source>Use only {labels}</source>
      <translation>Usar só {labels}</translation>
    </message>
    <message>
      <source>Use the map's population</source>
      <translation>Usar a população do mapa</translation>
    </message>
    <message>
      <source>Use this to adjust for age or other factors. 'Counts from a table' can compute it.</source>
      <translation>Use para ajustar por idade ou outros fatores. 'Contagens de uma tabela' pode calculá-los.</translation>
    </message>
    <message>
      <source>Usual</source>
      <translation>Habitual</translation>
    </message>
    <message>
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <source>Watch</source>
      <translation>Vigilância</translation>
    </message>
    <message>
      <source>Watch to {day}</source>
      <translation>Vigilância até {day}</translation>
    </message>
    <message>
      <source>We searched {regions} {units}, with {cases} cases, for clusters of {rates} with the spatial scan statistic (Kulldorff 1997) under the {model} model, in ZoneScan {version}.</source>
      <translation>Buscamos, em {regions} {units}, com {cases} casos, clusters de {rates} com a estatística de varredura espacial (Kulldorff 1997) sob o modelo {model}, no ZoneScan {version}.</translation>
    </message>
    <message>
      <source>Week</source>
      <translation>Semana</translation>
    </message>
    <message>
      <source>Weeks from Sunday (MMWR, SINAN)</source>
      <translation>Semanas a partir de domingo (MMWR, SINAN)</translation>
    </message>
    <message>
      <source>Weighted non-connectivity</source>
      <translation>Não conectividade ponderada</translation>
    </message>
    <message>
      <source>What it would have said in each period</source>
      <translation>O que teria dito em cada período</translation>
    </message>
    <message>
      <source>What the watch would have said in each period, from the cases up to then.</source>
      <translation>O que a vigilância teria dito em cada período, com os casos até então.</translation>
    </message>
    <message>
      <source>What was analysed</source>
      <translation>O que foi analisado</translation>
    </message>
    <message>
      <source>What was installed</source>
      <translation>O que foi instalado</translation>
    </message>
    <message>
      <source>Whatever the expected cases allow for, and the whole map's trend and seasons.</source>
      <translation>O que os casos esperados consideram, e a tendência e a sazonalidade do mapa inteiro.</translation>
    </message>
    <message>
      <source>Whatever the expected cases allow for. Any other trend or season that the whole map shares may show as a cluster.</source>
      <translation>O que os casos esperados consideram. Qualquer outra tendência ou sazonalidade comum ao mapa inteiro pode aparecer como um cluster.</translation>
    </message>
    <message>
      <source>Whatever the expected cases allow for. The layer does not say how they were made.</source>
      <translation>O que os casos esperados já consideram. A camada não diz como foram calculados.</translation>
    </message>
    <message>
      <source>When</source>
      <translation>Quando</translation>
    </message>
    <message>
      <source>When a cluster is very large, and may be several smaller ones.</source>
      <translation>Quando um cluster é muito grande e pode ser formado por vários menores.</translation>
    </message>
    <message>
      <source>When and where?</source>
      <translation>Quando e onde?</translation>
    </message>
    <message>
      <source>When the watch would have rung</source>
      <translation>Quando a vigilância teria tocado</translation>
    </message>
    <message>
      <source>Where and for how long the watch would have rung, from the cases up to each period.</source>
      <translation>Onde e por quanto tempo a vigilância teria tocado, pelos casos até cada período.</translation>
    </message>
    <message>
      <source>Where are rates high?</source>
      <translation>Onde as taxas são altas?</translation>
    </message>
    <message>
      <source>Where most cases lie</source>
      <translation>Onde está a maioria dos casos</translation>
    </message>
    <message>
      <source>Where the layer has no CRS, or centre fields are used, it is in their own units.</source>
      <translation>Se a camada não tem SRC, ou se são usados campos de centro, vale nas unidades deles.</translation>
    </message>
    <message>
      <source>Wide bound</source>
      <translation>Limite amplo</translation>
    </message>
    <message>
      <source>Wider area on the map, where names repeat</source>
      <translation>Área maior no mapa, se houver nomes repetidos</translation>
    </message>
    <message>
      <source>Wider bound</source>
      <translation>Limite muito amplo</translation>
    </message>
    <message>
      <source>Widest bound</source>
      <translation>Limite mais amplo</translation>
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
      <source>With no outbreak, these data would ring as loudly at most once in {time}.</source>
      <translation>Sem surto, estes dados soariam tão forte no máximo uma vez em {time}.</translation>
    </message>
    <message>
      <source>With no relative risk, it is set so that a test that knew where the cluster is would find it 999 times in 1,000.</source>
      <translation>Sem um risco relativo, ele é definido de modo que um teste que soubesse onde está o cluster o encontraria 999 vezes em 1.000.</translation>
    </message>
    <message>
      <source>With polygons, the result is drawn on them. The same data can go through our own scans.</source>
      <translation>Com polígonos, o resultado é desenhado sobre eles. Os mesmos dados podem passar pelas nossas varreduras.</translation>
    </message>
    <message>
      <source>With strata, such as age and sex, the expected cases are adjusted for them by indirect standardisation. Give the field "expected" to a scan as its expected cases.</source>
      <translation>Com estratos, como idade e sexo, os casos esperados são ajustados por padronização indireta. Passe o campo "expected" a uma varredura como casos esperados.</translation>
    </message>
    <message>
      <source>With {REPORTED}, each row must hold only the cases that were new in its report, and no total so far. Clear it, or clear {setting}.</source>
      <translation>Com {REPORTED}, cada linha deve ter só os casos novos na sua notificação, e não um total acumulado. Limpe esse campo, ou limpe {setting}.</translation>
    </message>
    <message>
      <source>With {count} neighbours there are about {millions} million zones to consider on every map. Turn on the restricted form ({RESTRICTED}), or lower {NEIGHBOURS}.</source>
      <translation>Com {count} vizinhos há cerca de {millions} milhões de zonas a considerar em cada mapa. Ative a forma restrita ({RESTRICTED}) ou reduza {NEIGHBOURS}.</translation>
    </message>
    <message>
      <source>With {count} neighbours, too many zones come close to the best to consider them all. Lower {NEIGHBOURS}, or raise {MAX_REGIONS} and {MAX_PERCENT}, and use the restricted form ({RESTRICTED}).</source>
      <translation>Com {count} vizinhos, há zonas demais próximas da melhor para considerar todas. Reduza {NEIGHBOURS}, ou aumente {MAX_REGIONS} e {MAX_PERCENT}, e use a forma restrita ({RESTRICTED}).</translation>
    </message>
    <message>
      <source>With {count} replications no p-value can be as low as {alpha}. Raise {REPLICATIONS}.</source>
      <translation>Com {count} replicações, nenhum valor-p pode chegar a {alpha}. Aumente {REPLICATIONS}.</translation>
    </message>
    <message>
      <source>Without QGIS it may use only =, &lt;&gt;, IN, LIKE, AND, OR and NOT.</source>
      <translation>Sem o QGIS, ele só pode usar =, &lt;&gt;, IN, LIKE, AND, OR e NOT.</translation>
    </message>
    <message>
      <source>Without internet access, choose a folder of wheel files. The page docs/install.md says how to fill one.</source>
      <translation>Sem acesso à internet, escolha uma pasta de arquivos wheel. A página docs/install.md explica como prepará-la.</translation>
    </message>
    <message>
      <source>Worth a look</source>
      <translation>Merece um olhar</translation>
    </message>
    <message>
      <source>Worth a look: {count}.</source>
      <translation>Merecem um olhar: {count}.</translation>
    </message>
    <message>
      <source>Worth a look: {places}.</source>
      <translation>Merece um olhar: {places}.</translation>
    </message>
    <message>
      <source>Write a file to share, or one to open again. Saving the project keeps the result too.</source>
      <translation>Grave um arquivo para compartilhar, ou um para abrir de novo. Salvar o projeto também guarda o resultado.</translation>
    </message>
    <message>
      <source>Writing the results</source>
      <translation>Gravando os resultados</translation>
    </message>
    <message>
      <source>Year</source>
      <translation>Ano</translation>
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
      <source>Zeros where many cases are due are</source>
      <translation>Zeros onde se esperam muitos casos são</translation>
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
      <source>ZoneScan cannot run these settings of {path}: {settings}. It has the Poisson, Bernoulli and space-time permutation models, in space or in space and time. Change these in the project, or run it in SaTScan.</source>
      <translation>O ZoneScan não pode executar estas configurações de {path}: {settings}. Ele tem os modelos de Poisson, de Bernoulli e de permutação espaço-temporal, no espaço ou no espaço e no tempo. Altere-as no projeto, ou execute-o no SaTScan.</translation>
    </message>
    <message>
      <source>ZoneScan needs libraries that this QGIS lacks: {faults}. Press 'Install' in the ZoneScan panel, or run its 'Install libraries' tool (zonescan:install).</source>
      <translation>O ZoneScan precisa de bibliotecas que faltam neste QGIS: {faults}. Clique em 'Instalar' no painel do ZoneScan ou execute a ferramenta 'Instalar bibliotecas' (zonescan:install).</translation>
    </message>
    <message>
      <source>ZoneScan needs some free Python libraries: {faults}.</source>
      <translation>O ZoneScan precisa de algumas bibliotecas Python livres: {faults}.</translation>
    </message>
    <message>
      <source>ZoneScan version</source>
      <translation>Versão do ZoneScan</translation>
    </message>
    <message>
      <source>ZoneScan's engine runs beside QGIS, and needs the free Python libraries numba, numpy and shapely. This installs those that are missing, and compiles the default scans. It changes nothing in QGIS.</source>
      <translation>O motor do ZoneScan roda ao lado do QGIS e precisa das bibliotecas Python livres numba, numpy e shapely. Isto instala as que faltam e compila as varreduras padrão. Nada muda no QGIS.</translation>
    </message>
    <message>
      <source>ZoneScan's engine stopped unexpectedly. Nothing was written, and your project is unharmed. Run again; if it recurs, report it with the text under View &gt; Panels &gt; Log Messages &gt; ZoneScan.</source>
      <translation>O motor do ZoneScan parou inesperadamente. Nada foi gravado, e o seu projeto está intacto. Execute de novo; se o problema se repetir, relate-o com o texto de Exibir &gt; Painéis &gt; Mensagens de registro &gt; ZoneScan.</translation>
    </message>
    <message>
      <source>ZoneScan's engine was ended from outside, as happens when memory runs out. Nothing was written. Run again; if it recurs, lower {THREADS}, {MAX_REGIONS} or {MAX_PERCENT}, or select a part of the map.</source>
      <translation>O motor do ZoneScan foi encerrado de fora, como acontece quando falta memória. Nada foi gravado. Execute de novo; se o problema se repetir, reduza {THREADS}, {MAX_REGIONS} ou {MAX_PERCENT}, ou selecione uma parte do mapa.</translation>
    </message>
    <message>
      <source>ZoneScan's results could not be kept in the project ({reason}). Use 'Save…' in its panel.</source>
      <translation>Não foi possível guardar os resultados do ZoneScan no projeto ({reason}). Use 'Salvar…' no painel dele.</translation>
    </message>
    <message>
      <source>Zones of the Pareto front</source>
      <translation>Zonas da fronteira de Pareto</translation>
    </message>
    <message>
      <source>Zones of up to {size} regions on a map of {count} would need too much memory. Set {MAX_REGIONS} between 1 and {most}.</source>
      <translation>Zonas de até {size} regiões em um mapa de {count} exigiriam memória demais. Defina {MAX_REGIONS} entre 1 e {most}.</translation>
    </message>
    <message>
      <source>a fixed library of circles, ellipses, blobs and trails, whose weighted average likelihood ratio was the test statistic (Gangnon &amp; Clayton 2001; Chan 2009)</source>
      <translation>uma biblioteca fixa de círculos, elipses, manchas e trilhas, cuja razão de verossimilhança média ponderada foi a estatística de teste (Gangnon &amp; Clayton 2001; Chan 2009)</translation>
    </message>
    <message>
      <source>alarms as of {day}</source>
      <translation>alarmes em {day}</translation>
    </message>
    <message>
      <source>an input</source>
      <translation>uma entrada</translation>
    </message>
    <message>
      <source>and the other {count} have {risk} times their rate</source>
      <translation>e as outras {count} têm {risk} vezes a taxa delas</translation>
    </message>
    <message>
      <source>are no latitude and longitude</source>
      <translation>não são latitude e longitude</translation>
    </message>
    <message>
      <source>around {name}</source>
      <translation>perto de {name}</translation>
    </message>
    <message>
      <source>as numbers, ignoring leading zeros</source>
      <translation>como números, ignorando zeros à esquerda</translation>
    </message>
    <message>
      <source>at {risk} times the expected rate</source>
      <translation>com {risk} vezes a taxa esperada</translation>
    </message>
    <message>
      <source>at {risk} times the rate around it</source>
      <translation>com {risk} vezes a taxa ao redor</translation>
    </message>
    <message>
      <source>at {risk} times the rate elsewhere</source>
      <translation>com {risk} vezes a taxa do restante</translation>
    </message>
    <message>
      <source>at {risk} times the rest</source>
      <translation>com {risk} vezes o resto</translation>
    </message>
    <message>
      <source>axis ratios up to {ratio}</source>
      <translation>razão entre os eixos de até {ratio}</translation>
    </message>
    <message>
      <source>between {first} and {last}</source>
      <translation>entre {first} e {last}</translation>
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
      <source>covariate {count}</source>
      <translation>covariável {count}</translation>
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
      <source>give a location a second place</source>
      <translation>dão uma segunda posição a um local</translation>
    </message>
    <message>
      <source>have a date that tells less than the project's PrecisionCaseTimes</source>
      <translation>têm uma data menos precisa que o PrecisionCaseTimes do projeto</translation>
    </message>
    <message>
      <source>have another number of columns than the first</source>
      <translation>têm um número de colunas diferente do da primeira</translation>
    </message>
    <message>
      <source>have covariates, which the Bernoulli model cannot use</source>
      <translation>têm covariáveis, que o modelo de Bernoulli não pode usar</translation>
    </message>
    <message>
      <source>have more than two coordinates</source>
      <translation>têm mais de duas coordenadas</translation>
    </message>
    <message>
      <source>have no valid date, such as 2021/12/31 or 12/31/2021, in column {count}</source>
      <translation>não têm data válida, como 2021/12/31 ou 12/31/2021, na coluna {count}</translation>
    </message>
    <message>
      <source>have no valid number in column {count}</source>
      <translation>não têm número válido na coluna {count}</translation>
    </message>
    <message>
      <source>have other covariates than the population file</source>
      <translation>têm covariáveis diferentes das do arquivo de população</translation>
    </message>
    <message>
      <source>have too few columns</source>
      <translation>têm colunas de menos</translation>
    </message>
    <message>
      <source>high</source>
      <translation>alta</translation>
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
      <source>in the last month</source>
      <translation>no último mês</translation>
    </message>
    <message>
      <source>in the last period</source>
      <translation>no último período</translation>
    </message>
    <message>
      <source>in the last week</source>
      <translation>na última semana</translation>
    </message>
    <message>
      <source>in the last year</source>
      <translation>no último ano</translation>
    </message>
    <message>
      <source>in the south-west,in the south,in the south-east,in the west,in the centre,in the east,in the north-west,in the north,in the north-east</source>
      <translation>no sudoeste,no sul,no sudeste,no oeste,no centro,no leste,no noroeste,no norte,no nordeste</translation>
    </message>
    <message>
      <source>in {first} or {last}</source>
      <translation>em {first} ou {last}</translation>
    </message>
    <message>
      <source>in {period}</source>
      <translation>em {period}</translation>
    </message>
    <message>
      <source>it does not read back whole</source>
      <translation>não foi possível lê-lo de volta por inteiro</translation>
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
      <source>it numbers the parts of the table, each under its own header</source>
      <translation>numera as partes da tabela, cada uma sob seu próprio cabeçalho</translation>
    </message>
    <message>
      <source>it numbers the rows of a region that no column tells apart</source>
      <translation>numera as linhas de uma região que nenhuma coluna distingue</translation>
    </message>
    <message>
      <source>lie outside the project's StartDate and EndDate</source>
      <translation>estão fora do StartDate e do EndDate do projeto</translation>
    </message>
    <message>
      <source>line {line}, {key}</source>
      <translation>linha {line}, {key}</translation>
    </message>
    <message>
      <source>low</source>
      <translation>baixa</translation>
    </message>
    <message>
      <source>macOS does not let it load other libraries</source>
      <translation>o macOS não o deixa carregar outras bibliotecas</translation>
    </message>
    <message>
      <source>match</source>
      <translation>iguais a</translation>
    </message>
    <message>
      <source>most</source>
      <translation>a maioria</translation>
    </message>
    <message>
      <source>name a location that has no coordinates</source>
      <translation>citam um local que não tem coordenadas</translation>
    </message>
    <message>
      <source>no days</source>
      <translation>nenhum dia</translation>
    </message>
    <message>
      <source>no penalty</source>
      <translation>sem penalização</translation>
    </message>
    <message>
      <source>none</source>
      <translation>nenhuma</translation>
    </message>
    <message>
      <source>not shown</source>
      <translation>não mostrado</translation>
    </message>
    <message>
      <source>on the last day</source>
      <translation>no último dia</translation>
    </message>
    <message>
      <source>on {day}</source>
      <translation>em {day}</translation>
    </message>
    <message>
      <source>or expected</source>
      <translation>ou esperados</translation>
    </message>
    <message>
      <source>p with variation</source>
      <translation>p com variação</translation>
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
      <source>p-value with extra variation</source>
      <translation>Valor-p com variação extra</translation>
    </message>
    <message>
      <source>penalty exponent {value}</source>
      <translation>expoente de penalização {value}</translation>
    </message>
    <message>
      <source>plain risk</source>
      <translation>risco bruto</translation>
    </message>
    <message>
      <source>plain risk {risk}</source>
      <translation>risco bruto {risk}</translation>
    </message>
    <message>
      <source>rates are higher in {place}</source>
      <translation>as taxas são mais altas em {place}</translation>
    </message>
    <message>
      <source>rates are lower in {place}</source>
      <translation>as taxas são mais baixas em {place}</translation>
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
      <source>risk {risk}</source>
      <translation>risco {risk}</translation>
    </message>
    <message>
      <source>step of {length}</source>
      <translation>passo de {length}</translation>
    </message>
    <message>
      <source>the Pareto front of likelihood and regularity, found by a genetic algorithm (Cançado et al. 2010)</source>
      <translation>a fronteira de Pareto de verossimilhança e regularidade, encontrada por um algoritmo genético (Cançado et al. 2010)</translation>
    </message>
    <message>
      <source>the header</source>
      <translation>o cabeçalho</translation>
    </message>
    <message>
      <source>the last days: </source>
      <translation>os últimos dias: </translation>
    </message>
    <message>
      <source>the same place</source>
      <translation>o mesmo lugar</translation>
    </message>
    <message>
      <source>there are no wheels of numba, numpy and shapely for it</source>
      <translation>não há wheels de numba, numpy e shapely para ele</translation>
    </message>
    <message>
      <source>throughout but most in {dates}</source>
      <translation>o tempo todo, mas sobretudo em {dates}</translation>
    </message>
    <message>
      <source>time {span}</source>
      <translation>tempo {span}</translation>
    </message>
    <message>
      <source>under </source>
      <translation>abaixo de </translation>
    </message>
    <message>
      <source>under {count}</source>
      <translation>menos de {count}</translation>
    </message>
    <message>
      <source>unit</source>
      <translation>unidade</translation>
    </message>
    <message>
      <source>up to {count} regions</source>
      <translation>até {count} regiões</translation>
    </message>
    <message>
      <source>where and when cases were high</source>
      <translation>onde e quando houve mais casos</translation>
    </message>
    <message>
      <source>where and when cases were low</source>
      <translation>onde e quando houve menos casos</translation>
    </message>
    <message>
      <source>where and when cases were unusual</source>
      <translation>onde e quando os casos foram incomuns</translation>
    </message>
    <message>
      <source>where rates are high</source>
      <translation>onde as taxas são altas</translation>
    </message>
    <message>
      <source>where rates are low</source>
      <translation>onde as taxas são baixas</translation>
    </message>
    <message>
      <source>where rates are unusual</source>
      <translation>onde as taxas são incomuns</translation>
    </message>
    <message>
      <source>with every case on the map</source>
      <translation>com todos os casos do mapa</translation>
    </message>
    <message>
      <source>with fewer cases than expected</source>
      <translation>com menos casos que o esperado</translation>
    </message>
    <message>
      <source>with more cases than expected</source>
      <translation>com mais casos que o esperado</translation>
    </message>
    <message>
      <source>with no cases at all</source>
      <translation>sem nenhum caso</translation>
    </message>
    <message>
      <source>with {cases} cases where {expected} were expected</source>
      <translation>com {cases} casos onde se esperavam {expected}</translation>
    </message>
    <message>
      <source>without "{text}" in front</source>
      <translation>sem "{text}" na frente</translation>
    </message>
    <message>
      <source>{CASE_VALUE} needs the field that holds it. Choose that field as {CASES}.</source>
      <translation>{CASE_VALUE} precisa do campo que o contém. Escolha esse campo em {CASES}.</translation>
    </message>
    <message>
      <source>{LINKS_MODE} says to use only the links table, but there is none. Choose {LINKS}, or change the mode.</source>
      <translation>{LINKS_MODE} manda usar só a tabela de ligações, mas não há nenhuma. Escolha {LINKS} ou mude o modo.</translation>
    </message>
    <message>
      <source>{POPULATION_STRATA} must name a column for each of the {STRATA}, in the same order.</source>
      <translation>{POPULATION_STRATA} deve indicar uma coluna para cada uma de {STRATA}, na mesma ordem.</translation>
    </message>
    <message>
      <source>{PREVIOUS} must be the result of a watch, given to a watch.</source>
      <translation>{PREVIOUS} deve ser o resultado de uma vigilância, dado a uma vigilância.</translation>
    </message>
    <message>
      <source>{REPORTED} needs the dates of onset in another column. Choose that as {DATE}.</source>
      <translation>{REPORTED} precisa das datas de início em outra coluna. Escolha-a como {DATE}.</translation>
    </message>
    <message>
      <source>{SCANS} is "{value}". Name one or more of these, with commas between them: {names}.</source>
      <translation>{SCANS} é "{value}". Informe uma ou mais destas, separadas por vírgulas: {names}.</translation>
    </message>
    <message>
      <source>{VARIATION} weighs the cases, so {MIN_CASES} and {MIN_RISK} cannot count them. Turn it off.</source>
      <translation>{VARIATION} pondera os casos, e assim {MIN_CASES} e {MIN_RISK} não podem contá-los. Desative-o.</translation>
    </message>
    <message>
      <source>{WEEKDAYS} needs a {PERIOD} of one day, and another {BASELINE} than the map's trend, which has the whole map's weekdays already.</source>
      <translation>{WEEKDAYS} precisa de um {PERIOD} de um dia, e de outro {BASELINE} que não a tendência do mapa, que já inclui os dias da semana do mapa todo.</translation>
    </message>
    <message>
      <source>{WEEKDAYS} needs at least 14 days: a weekday that comes once would be its own baseline.</source>
      <translation>{WEEKDAYS} precisa de pelo menos 14 dias: um dia da semana que ocorre uma só vez seria sua própria referência.</translation>
    </message>
    <message>
      <source>{cases} cases, {expected} usual</source>
      <translation>{cases} casos, {expected} habituais</translation>
    </message>
    <message>
      <source>{count} alarms</source>
      <translation>{count} alarmes</translation>
    </message>
    <message>
      <source>{count} alarms continue, led by {zone}.</source>
      <translation>{count} alarmes continuam, liderados por {zone}.</translation>
    </message>
    <message>
      <source>{count} alarms, {new} new, led by {zone}.</source>
      <translation>{count} alarmes, {new} novos, liderados por {zone}.</translation>
    </message>
    <message>
      <source>{count} alarms, {new} new: {zone}.</source>
      <translation>{count} alarmes, {new} novo: {zone}.</translation>
    </message>
    <message>
      <source>{count} areas also stand out, most in {place}.</source>
      <translation>{count} áreas também se destacam, sobretudo {place}.</translation>
    </message>
    <message>
      <source>{count} areas are lowered, within the usual differences between places. The largest: {zone}.</source>
      <translation>{count} áreas estão reduzidas, dentro das diferenças usuais entre lugares. A maior: {zone}.</translation>
    </message>
    <message>
      <source>{count} areas are raised or lowered, within the usual differences between places. The largest: {zone}.</source>
      <translation>{count} áreas estão elevadas ou reduzidas, dentro das diferenças usuais entre lugares. A maior: {zone}.</translation>
    </message>
    <message>
      <source>{count} areas are raised, within the usual differences between places. The largest: {zone}.</source>
      <translation>{count} áreas estão elevadas, dentro das diferenças usuais entre lugares. A maior: {zone}.</translation>
    </message>
    <message>
      <source>{count} areas stand out. The largest: {zone}.</source>
      <translation>{count} áreas se destacam. A maior: {zone}.</translation>
    </message>
    <message>
      <source>{count} clusters are more than chance, but within the ordinary ups and downs of these counts.</source>
      <translation>{count} clusters são mais que o acaso, mas estão dentro das oscilações comuns destas contagens.</translation>
    </message>
    <message>
      <source>{count} clusters stand out. The largest: {zone}.</source>
      <translation>{count} clusters se destacam. O maior: {zone}.</translation>
    </message>
    <message>
      <source>{count} dates from {first} to {last}</source>
      <translation>{count} datas de {first} a {last}</translation>
    </message>
    <message>
      <source>{count} days</source>
      <translation>{count} dias</translation>
    </message>
    <message>
      <source>{count} earlier alarms have ended.</source>
      <translation>{count} alarmes anteriores terminaram.</translation>
    </message>
    <message>
      <source>{count} earlier alarms no longer ring, but their cases are still high.</source>
      <translation>{count} alarmes anteriores já não tocam, mas seus casos continuam altos.</translation>
    </message>
    <message>
      <source>{count} earlier places are left off.</source>
      <translation>{count} lugares anteriores ficaram de fora.</translation>
    </message>
    <message>
      <source>{count} features ({names})</source>
      <translation>{count} feições ({names})</translation>
    </message>
    <message>
      <source>{count} locations</source>
      <translation>{count} locais</translation>
    </message>
    <message>
      <source>{count} lowered</source>
      <translation>{count} reduzido(s)</translation>
    </message>
    <message>
      <source>{count} months</source>
      <translation>{count} meses</translation>
    </message>
    <message>
      <source>{count} more</source>
      <translation>mais {count}</translation>
    </message>
    <message>
      <source>{count} more are listed overleaf.</source>
      <translation>Mais {count} estão listados no verso.</translation>
    </message>
    <message>
      <source>{count} more are lowered.</source>
      <translation>Há mais {count} reduzidos.</translation>
    </message>
    <message>
      <source>{count} more are raised or lowered.</source>
      <translation>Há mais {count} elevados ou reduzidos.</translation>
    </message>
    <message>
      <source>{count} more are raised.</source>
      <translation>Há mais {count} elevados.</translation>
    </message>
    <message>
      <source>{count} more regions</source>
      <translation>mais {count} regiões</translation>
    </message>
    <message>
      <source>{count} of the clusters include {place}, which may always be high.</source>
      <translation>{count} dos clusters incluem {place}, que pode ser sempre alto.</translation>
    </message>
    <message>
      <source>{count} of the clusters include {place}, which may always be low.</source>
      <translation>{count} dos clusters incluem {place}, que pode ser sempre baixo.</translation>
    </message>
    <message>
      <source>{count} or more</source>
      <translation>{count} ou mais</translation>
    </message>
    <message>
      <source>{count} places are left out: reports are missing.</source>
      <translation>{count} locais ficam de fora: faltam notificações.</translation>
    </message>
    <message>
      <source>{count} raised</source>
      <translation>{count} elevado(s)</translation>
    </message>
    <message>
      <source>{count} raised or lowered</source>
      <translation>{count} elevados ou reduzidos</translation>
    </message>
    <message>
      <source>{count} regions</source>
      <translation>{count} regiões</translation>
    </message>
    <message>
      <source>{count} significant clusters of high rates</source>
      <translation>{count} clusters significativos de taxas altas</translation>
    </message>
    <message>
      <source>{count} significant clusters of low rates</source>
      <translation>{count} clusters significativos de taxas baixas</translation>
    </message>
    <message>
      <source>{count} significant clusters: {high} of high rates and {low} of low</source>
      <translation>{count} clusters significativos: {high} de taxas altas e {low} de taxas baixas</translation>
    </message>
    <message>
      <source>{count} stand out</source>
      <translation>{count} se destacam</translation>
    </message>
    <message>
      <source>{count} units of time</source>
      <translation>{count} unidades de tempo</translation>
    </message>
    <message>
      <source>{count} weeks</source>
      <translation>{count} semanas</translation>
    </message>
    <message>
      <source>{count} years</source>
      <translation>{count} anos</translation>
    </message>
    <message>
      <source>{count} years or more</source>
      <translation>{count} anos ou mais</translation>
    </message>
    <message>
      <source>{dates}, and not the time between. At most {longest} of them in a cluster.</source>
      <translation>{dates}, e não o tempo entre essas datas. No máximo {longest} delas em um cluster.</translation>
    </message>
    <message>
      <source>{dates}, by {period}. Periods: {count}; at most {longest} in a cluster.</source>
      <translation>{dates}, por {period}. Períodos: {count}; no máximo {longest} em um cluster.</translation>
    </message>
    <message>
      <source>{dates}, in periods of {period}. Periods: {count}; at most {longest} in a cluster.</source>
      <translation>{dates}, em períodos de {period}. Períodos: {count}; no máximo {longest} em um cluster.</translation>
    </message>
    <message>
      <source>{day} {month}</source>
      <translation>{day} de {month}</translation>
    </message>
    <message>
      <source>{day} {month} {year}</source>
      <translation>{day} de {month} de {year}</translation>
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
      <source>{grade} within {rank}</source>
      <translation>{grade} dentro de {rank}</translation>
    </message>
    <message>
      <source>{grade}, broad</source>
      <translation>{grade}, amplo</translation>
    </message>
    <message>
      <source>{grade}, even within its cluster</source>
      <translation>{grade}, mesmo dentro do seu cluster</translation>
    </message>
    <message>
      <source>{kind}: down to {risk} times</source>
      <translation>{kind}: de {risk} vezes para cima</translation>
    </message>
    <message>
      <source>{kind}: up to {risk} times</source>
      <translation>{kind}: até {risk} vezes</translation>
    </message>
    <message>
      <source>{kind}: {low} to {high} times</source>
      <translation>{kind}: {low} a {high} vezes</translation>
    </message>
    <message>
      <source>{kind}: {risk} times or less</source>
      <translation>{kind}: {risk} vezes ou menos</translation>
    </message>
    <message>
      <source>{kind}: {risk} times or more</source>
      <translation>{kind}: {risk} vezes ou mais</translation>
    </message>
    <message>
      <source>{length} map units</source>
      <translation>{length} unidades do mapa</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} a {high}</translation>
    </message>
    <message>
      <source>{month} {year}</source>
      <translation>{month} de {year}</translation>
    </message>
    <message>
      <source>{names} and {count} more</source>
      <translation>{names} e mais {count}</translation>
    </message>
    <message>
      <source>{names} had {cases} cases from {start} to {end}, far more than at other times, but that zone is larger than a cluster may be. Raise {MAX_PERCENT} to test it.</source>
      <translation>{names}: {cases} casos de {start} a {end}, muito mais do que em outras épocas, mas essa zona é maior do que um cluster pode ser. Aumente {MAX_PERCENT} para testá-la.</translation>
    </message>
    <message>
      <source>{names} had {cases} cases from {start} to {end}. They do not count toward the limit on size. So many cases raise their own expected number, and the true risk is higher than the one shown.</source>
      <translation>{names}: {cases} casos de {start} a {end}. Eles não contam para o limite de tamanho. Tantos casos elevam o seu próprio número esperado, e o risco verdadeiro é maior do que o mostrado.</translation>
    </message>
    <message>
      <source>{name} (q {low} to {high})</source>
      <translation>{name} (q de {low} a {high})</translation>
    </message>
    <message>
      <source>{name} ({count} regions)</source>
      <translation>{name} ({count} regiões)</translation>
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
      <source>{name} {version} is too old</source>
      <translation>{name} {version} é antigo demais</translation>
    </message>
    <message>
      <source>{name}, lower bound</source>
      <translation>{name}, limite inferior</translation>
    </message>
    <message>
      <source>{name}, under the numbered outlines of the clusters.</source>
      <translation>{name}, sob os contornos numerados dos clusters.</translation>
    </message>
    <message>
      <source>{name}, upper bound</source>
      <translation>{name}, limite superior</translation>
    </message>
    <message>
      <source>{outcome}. Chance can explain even the highest and lowest rates on this map ({p}).</source>
      <translation>{outcome}. O acaso pode explicar até as taxas mais altas e mais baixas deste mapa ({p}).</translation>
    </message>
    <message>
      <source>{outcome}. Chance can explain even the highest rates on this map ({p}).</source>
      <translation>{outcome}. O acaso pode explicar até as taxas mais altas deste mapa ({p}).</translation>
    </message>
    <message>
      <source>{outcome}. Chance can explain even the lowest rates on this map ({p}).</source>
      <translation>{outcome}. O acaso pode explicar até as taxas mais baixas deste mapa ({p}).</translation>
    </message>
    <message>
      <source>{outcome}. No zone within the limits on size, cases and risk comes near it.</source>
      <translation>{outcome}. Nenhuma zona dentro dos limites de tamanho, casos e risco chega perto disso.</translation>
    </message>
    <message>
      <source>{outcome}. The strongest: {zone}.</source>
      <translation>{outcome}. O mais forte: {zone}.</translation>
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
      <source>{path} cannot be written ({reason}). Any earlier file is unchanged. Check the free space. If it is open in QGIS or another program, close it there; otherwise choose another destination.</source>
      <translation>Não é possível gravar {path} ({reason}). Qualquer arquivo anterior permanece intacto. Verifique o espaço livre. Se ele está aberto no QGIS ou em outro programa, feche-o lá; senão, escolha outro destino.</translation>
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
      <source>{path} holds layers that are in the project. Choose another name.</source>
      <translation>{path} contém camadas que estão no projeto. Escolha outro nome.</translation>
    </message>
    <message>
      <source>{path} is damaged or cut short. Export or copy it again.</source>
      <translation>{path} está danificado ou incompleto. Exporte-o ou copie-o novamente.</translation>
    </message>
    <message>
      <source>{path} is empty.</source>
      <translation>{path} está vazio.</translation>
    </message>
    <message>
      <source>{path} is no DBF file or Shapefile, as the project says.</source>
      <translation>{path} não é um arquivo DBF nem um Shapefile, como diz o projeto.</translation>
    </message>
    <message>
      <source>{path} is no SaTScan parameter file, or is from before version 5. Open it in SaTScan, and save it again.</source>
      <translation>{path} não é um arquivo de parâmetros do SaTScan, ou é anterior à versão 5. Abra-o no SaTScan e salve-o de novo.</translation>
    </message>
    <message>
      <source>{path} is not a Python that starts. Choose another, or press 'Install' to let ZoneScan find one.</source>
      <translation>{path} não é um Python que inicie. Escolha outro, ou pressione 'Instalar' para que o ZoneScan procure um.</translation>
    </message>
    <message>
      <source>{path} is not a ZoneScan result, or is damaged. Choose a GeoPackage that 'Save…' wrote with everything, or a scan's result file (.json). A file for sharing opens as ordinary layers.</source>
      <translation>{path} não é um resultado do ZoneScan, ou está danificado. Escolha um GeoPackage que 'Salvar…' gravou com tudo, ou o arquivo de resultado de uma varredura (.json). Um arquivo para compartilhar abre como camadas comuns.</translation>
    </message>
    <message>
      <source>{path} is saved without its style, because {style} would also serve other data of that name. Choose another name, or a GeoPackage.</source>
      <translation>{path} foi salvo sem o seu estilo, porque {style} serviria também a outros dados com esse nome. Escolha outro nome, ou um GeoPackage.</translation>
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
      <source>{path} would change {part}, which belongs to other data. Choose another name.</source>
      <translation>{path} alteraria {part}, que pertence a outros dados. Escolha outro nome.</translation>
    </message>
    <message>
      <source>{percent}% of the cases</source>
      <translation>{percent}% dos casos</translation>
    </message>
    <message>
      <source>{percent}% of the expected cases</source>
      <translation>{percent}% dos casos esperados</translation>
    </message>
    <message>
      <source>{percent}% of the population</source>
      <translation>{percent}% da população</translation>
    </message>
    <message>
      <source>{percent}% of the usual cases</source>
      <translation>{percent}% dos casos habituais</translation>
    </message>
    <message>
      <source>{place} (number {rank})</source>
      <translation>{place} (número {rank})</translation>
    </message>
    <message>
      <source>{place} ({cases} against {usual} usual)</source>
      <translation>{place} ({cases} contra {usual} usuais)</translation>
    </message>
    <message>
      <source>{place}, first rung on {rang}. Cases {last}: {recent}, against {usual} usual</source>
      <translation>{place}, soou pela primeira vez em {rang}. Casos {last}: {recent}, contra {usual} habituais</translation>
    </message>
    <message>
      <source>{place}, first rung on {rang}. There is no report {last}</source>
      <translation>{place}, tocou primeiro em {rang}. Não há notificação {last}</translation>
    </message>
    <message>
      <source>{place}, with more cases than usual since {start} ({cases})</source>
      <translation>{place}, com mais casos que o usual desde {start} ({cases})</translation>
    </message>
    <message>
      <source>{place}, with {cases} cases since {start} against {expected} usual, {recent} of them {last}</source>
      <translation>{place}, com {cases} casos desde {start} contra {expected} usuais, {recent} deles {last}</translation>
    </message>
    <message>
      <source>{place}, with {cases} cases {last} against {expected} usual</source>
      <translation>{place}, com {cases} casos {last} contra {expected} usuais</translation>
    </message>
    <message>
      <source>{rates}, in up to {limit}. {scan}; {model} model.</source>
      <translation>{rates}, em até {limit}. {scan}; modelo de {model}.</translation>
    </message>
    <message>
      <source>{regions} locations, {cases} cases, population {baseline}.</source>
      <translation>{regions} locais, {cases} casos, população {baseline}.</translation>
    </message>
    <message>
      <source>{regions} regions by {periods} periods are too many for a watch. Lower {PAST_PERIODS}.</source>
      <translation>{regions} regiões por {periods} períodos é demais para uma vigilância. Diminua {PAST_PERIODS}.</translation>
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
      <source>{risk} ({low} to {high})</source>
      <translation>{risk} ({low} a {high})</translation>
    </message>
    <message>
      <source>{risk} times the rest of {rank}</source>
      <translation>{risk} vezes o resto de {rank}</translation>
    </message>
    <message>
      <source>{risk} × rest of {rank}</source>
      <translation>{risk} × o resto de {rank}</translation>
    </message>
    <message>
      <source>{setting} is "{value}". Write a day as 2021-03-04.</source>
      <translation>{setting} é "{value}". Escreva o dia como 2021-03-04.</translation>
    </message>
    <message>
      <source>{setting} is {value}. Choose one of these, by its name or its number: {names}.</source>
      <translation>{setting} é {value}. Escolha uma destas opções, pelo nome ou pelo número: {names}.</translation>
    </message>
    <message>
      <source>{setting} is {value}. Give it a number.</source>
      <translation>{setting} é {value}. Informe um número.</translation>
    </message>
    <message>
      <source>{setting} is {value}. Give it a whole number.</source>
      <translation>{setting} é {value}. Informe um número inteiro.</translation>
    </message>
    <message>
      <source>{setting} is {value}. Set it between {low} and {high}.</source>
      <translation>{setting} é {value}. Use um valor entre {low} e {high}.</translation>
    </message>
    <message>
      <source>{setting} is {value}. Set it to {low} or more.</source>
      <translation>{setting} é {value}. Use {low} ou mais.</translation>
    </message>
    <message>
      <source>{side}: likely (50 to 80%)</source>
      <translation>{side}: provável (50 a 80%)</translation>
    </message>
    <message>
      <source>{side}: possibly (20 to 50%)</source>
      <translation>{side}: possível (20 a 50%)</translation>
    </message>
    <message>
      <source>{side}: very likely (over 80%)</source>
      <translation>{side}: muito provável (mais de 80%)</translation>
    </message>
    <message>
      <source>{size}, with the highest risk: {risk} times.</source>
      <translation>{size}, com o maior risco: {risk} vezes.</translation>
    </message>
    <message>
      <source>{size}, with the lowest risk: {risk} times.</source>
      <translation>{size}, com o menor risco: {risk} vezes.</translation>
    </message>
    <message>
      <source>{size}. Highest risk: {place}, {risk} times.</source>
      <translation>{size}. Maior risco: {place}, {risk} vezes.</translation>
    </message>
    <message>
      <source>{size}. Lowest risk: {place}, {risk} times.</source>
      <translation>{size}. Menor risco: {place}, {risk} vezes.</translation>
    </message>
    <message>
      <source>{some} and {last}</source>
      <translation>{some} e {last}</translation>
    </message>
    <message>
      <source>{stage}: about {count} min left</source>
      <translation>{stage}: faltam cerca de {count} min</translation>
    </message>
    <message>
      <source>{stage}: about {count} s left</source>
      <translation>{stage}: faltam cerca de {count} s</translation>
    </message>
    <message>
      <source>{strata}, by indirect standardisation.</source>
      <translation>{strata}, por padronização indireta.</translation>
    </message>
    <message>
      <source>{title} ({count} changed)</source>
      <translation>{title} (alteradas: {count})</translation>
    </message>
  </context>
</TS>