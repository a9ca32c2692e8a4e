"""The words that tables use, in every language that we know. All are folded: lower case, and without accents.

A word fills in a form, or adds a suspicion. It never overrules the numbers.
"""

import re

# Columns' titles. In each role, earlier patterns win. Each matches at the start of a word.
ROLES = {
    "CASES": (
        "cases?$|casos?$",
        "cases|casos|obs|deaths?|obitos|mortes|sid|crimes?|incidents?|events?|ocorr|notif|count$|falle|anzahl|defunc|deces",
    ),
    "CONTROLS": ("control|kontroll|temoins|non.?cases",),
    "POPULATION": (
        "pop(ulation|ulacao)?$",
        "pop|poblac|births?|bir|nasc|residents?|inhab|habit|people|persons|at.?risk|denominator|einwohner|bevolk",
    ),
    "EXPECTED": ("exp(ected)?$|esperados?$", "expected|esperad|erwart|attendu|attesi|verwacht"),
    "CASE_ID": (
        r"(case|incident|patient|person|record|report|event|occurrence|notif\w*|fall|caso|paciente|dossier)"
        r"[ _-]?(id|key|code|n[or]?|num\w*)?$",
        "(nu|num|id|nr)[ _](notif|caso|pacien|ocorr|case|incid)",
    ),
    "ID_FIELD": ("(code|codigo|cod|geoid|fips|areakey|key|gss|nuts|ibge|ags|id)$",),
    "NAME_FIELD": (
        "(name|nome|nombre|nom|naam|gen)$",
        "name|nome|nombre|nm_|nm$|label",
        "county|district|munic|region|provin|state|commune|kreis|gemeinde|bairro|ward",
        "(code|codigo|cod|geoid|fips|areakey|key|id)$",
    ),
    "DATE": (
        r"(\w*date|data|dt|fecha|\w*datum)(?![a-z])",
        "(day|dia|tag|week|semana|woche|month|mes|monat|period|periodo|time|year|ano|jahr|annee)(?![a-z])",
    ),
    "STRATA": ("(age|idade|edad|faixa|alter|eta$|leeftijd)", "(sex|gender|genero|geschlecht|sesso)"),
    "MEASURE": (
        "(measure|metric|indicator|variable|statistic)s?(?![a-z])",
        "indi[ck]a[dt][oe]u?r|variavel|medida|mesure|kennzahl",
    ),
    "DEATHS": ("deaths?|died|obitos|mortes|muertes|defunc|fallecid|deces|decessi|todesf|verstorben",),
    "VERSION": (
        r"publi(sh|ca|k|e)|releas|revis|version|versao|vintage|edition|as.?of|updat|a[ck]?tuali[sz]|mise.a.jour",
        r"(daten)?stand(?![a-z])|veroffentl|snapshot|extract|公表|更新",
    ),
    "RATE": (r"(rates?|taxa|tasa|taux|tx|pct|percent\w*|per.?100\w*|smr|sir|ratio|inzidenz)(?![a-z])",),
}

WEEKLY = re.compile(r"week|woche|semana|semaine|settiman|veck|viikko|mmwr|\b(wk|[ek]w|se|sem|epi|u[gk]e)\b")
MONTHLY = re.compile(r"month|monat|maand|manad|yyyymm|(\b|ano)(mes|mese|mois|ym)\b")
QUARTERLY = re.compile(r"quart|trim|kvart|kwart|\b(q|qtr)\b")
PART_OF_YEAR = re.compile(f"[wmqtsd]|day|dia|tag|jour|(?:{WEEKLY.pattern}|{MONTHLY.pattern}|{QUARTERLY.pattern})[a-z]*")
WEEK_WORD = re.compile(r"(?<![a-z])(week|woche|semana|semaine|settimana|vecka|viikko|u[gk]e|[uv])\.? ?(?=\d\d?\b)")
SUNDAY_WEEKS = re.compile(r"mmwr|sunday|domingo|sinan|epi ?(week|wk)|semana ?epi|\b(cdc|ew|se)\b|\bsem (not|pri|epi)")
ISO_WEEKS = re.compile(r"\biso|monday|woche|semaine|settiman|veck|viikko|\b(kw|u[gk]e)\b")
ENDING = re.compile(
    r"\b(week|period|month|quarter|wochen)?(end|ends|ending|ended|ende|enddate)\b|\b(fim|fin|fine|final)\b"
)

# What a title says of its numbers.
AVERAGE = re.compile(
    r"(?<![a-z])(average|avg|mean(?![a-z])|promedio|moyen(ne)?(?![a-z])|gemiddeld|sredni[ae]|prumer|priemer|ortalama)"
    r"|durchschnitt|mittelwert|jahresmittel|genomsnitt|gennemsnit|gjennomsnitt|keskiarvo|atlag|средн|平均"
    r"|^medi[ao](?![a-z])|numero.medio|medi[ao]s?.(anua|annu|mensa|mensu|diari|semana|movel|movil)"
)
YEARLY = re.compile(r"annu|anua|year|jahr|jaar|(por|per|all.) ?ann?o|par an|rocz|rocn|год|年")
DENSITY = re.compile(
    r"densi[td]|dens(?![a-z])|dichte|dichtheid|tathet|gestosc|hustota|плотност|密度"
    r"|(?<![a-z])((sq|q).?km|km.?2|sq(uare)?.?(mi|kilom)|mi.?2|per.(km|ha(?![a-z])|hectare))|/ ?(km|ha(?![a-z]))"
)
PER = re.compile(r"(?<![a-z])(per|por|pour|pro|je|na|cada|на)[ _]*(\d|thousand|mil|tausend|tys|тыс)|/ ?\d|当たり|每|対")
MULTIPLES = {  # the first that fits
    10**6: r"(?<![a-z])(mill?i[oj]o?n|millones|milhoes|mio(?![a-z])|mln|млн)|百万|1[,. ]?000[,. ]?000|000[,. ]000s",
    10**5: r"(?<![a-z])lakh|100[,. ]?000(?!\d)",
    10**4: r"万|萬|10[,. ]?000(?!\d)",
    10**3: r"(?<![a-z])(thousand|thsd?(?![a-z])|tausend|tsd|milhar|millier|migliaia|duizend|tusen|tusind|tuhat|тыс)"
    r"|(?<![a-z])(tys|tis|ezer)(?![a-z])|tysiac|tisic|(en|em).mil(es)?(?![a-z])|\((mil|miles|k)\)|mil.(hab|pess)|千人"
    r"|(?<!\d)(1[,.' ]?)?000(?![\d+])",
    10**2: r"(?<![a-z])hundreds",
}

# Cells.
FINAL = re.compile(r"final|revis|correc|corrig|korrig|definit|endgult|updat|amend")
PROVISIONAL = re.compile(r"provis|prelim|vorlaufig|voorlopig|initial|original")
MONTHS = (  # English, Portuguese, Spanish, French, German, Italian, Dutch and the Scandinavian languages
    "january janeiro enero janvier janner gennaio januari",
    "february fevereiro febrero fevrier febbraio februari",
    "march marco marzo mars maerz mrz maart mrt marts",
    "april abril avril aprile",
    "mayo maio maggio mei maj",
    "june junho junio juin giugno",
    "july julho julio juillet luglio",
    "augustus agosto aout augusti",
    "september setembro septiembre setiembre septembre settembre",
    "october outubro octubre octobre oktober ottobre",
    "november novembro noviembre novembre",
    "december dezembro diciembre decembre dezember dicembre desember",
)
DATE_FILLERS = re.compile(r"de|del|of|st|nd|rd|th|er|(mon|tues?|wed(nes)?|thu(rs)?|fri|sat(ur)?|sun)(day)?")
SHORT_UNIT = re.compile(r"m|mos?|mths?|mon\w+|mes\w*|mois|d|days?|dias?|w|wks?|weeks?")
MISSING = {"", "na", "n/a", "n.a.", "#n/a", "#n/d", "nan", "null", "none", ".", "..", "...", "…", "\\n", ":"}
MISSING |= {"n/d", "s/d", "k.a.", "missing", "no data", "not available", "sem dados", "sin datos", "keine angabe"}
TOTALS = {"total", "totals", "totais", "totale", "subtotal", "grand total", "total geral", "total general", "sum"}
TOTALS |= {"soma", "gesamt", "insgesamt", "all", "all ages", "both", "both sexes", "todos", "todas", "ambos"}
TOTALS |= {"all persons", "all causes", "ambos sexos", "ambos os sexos", "ensemble", "tous", "totaal", "totalt"}
SEXES = (
    re.compile(r"m|males?|m[ae]nn?(er|lich|en)?|masc\w*|homem|homens|hombres?|hommes?|maschi\w*|uomini"),
    re.compile(r"f|females?|wom[ae]n|fem\w*|frauen|weiblich|mulher(es)?|mujer(es)?|donne|vrouw(en)?"),
)
CASE_MARKS = ("1", "true", "case", "caso", "cas", "fall", "yes", "y", "sim", "positive")
