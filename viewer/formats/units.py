"""Units of measure: free text and XBD's two-letter codes, to and from UN/ECE Recommendation 20."""

ONE = "C62"
AGREED = "ZZ"  # "mutually defined", in Recommendation 20 and in XBD's list alike

# Code, XBD code, and the words that senders use in German, English, Estonian, French, Dutch and Norwegian.
_UNITS = (
    ("EA", "EA", "each"),
    ("H87", "PC", "stk st stck stück stueck stuk stuks stykk pc pcs pce piece pieces pièce pièces tk tükk tükki"),
    ("C62", "EA", "1 one unit units einheit einheiten unité unités ühik kord korda"),
    ("NAR", "EA", "anzahl"),
    ("PR", "PR", "paar pair pairs paire par"),
    ("NPR", "PR", ""),
    ("SET", "ST", "set sets satz kompl kmpl komplekt sett"),
    ("DZN", "DZ", "dtz dutzend dozen"),
    ("LS", "LS", "pauschal pauschale psch pau forfait lumpsum"),
    ("MGM", "ME", "mg"),
    ("GRM", "GR", "g gr gram gramm gramme"),
    ("DJ", "DJ", "dag dkg"),
    ("KGM", "KG", "kg kilo kilogram kilogramm"),
    ("TNE", "MP", "t to tonne tonnen tonn"),
    ("LBR", "LB", "lb lbs"),
    ("MMT", "MM", "mm"),
    ("CMT", "CM", "cm"),
    ("MTR", "MR", "m meter metre mètre meeter lfm jm"),
    ("KMT", "DK", "km kilometer kilometre"),
    ("MTK", "SM", "m2 m² qm"),
    ("HAR", "HQ", "ha hektar"),
    ("MTQ", "CR", "m3 m³ cbm tm"),
    ("MLT", "ML", "ml"),
    ("LTR", "LT", "l lt liter litre liiter"),
    ("HLT", "H4", "hl"),
    ("SEC", "03", "s sek sec"),
    ("MIN", "MJ", "min minute minuten minutes minut"),
    ("HUR", "HR", "h hr hrs std stunde stunden hour hours heure heures tund tundi uur time timer"),
    ("DAY", "DA", "d tag tage day days jour jours päev päeva dagen dager"),
    ("WEE", "WK", "woche wochen week weeks semaine nädal uke"),
    ("MON", "MO", "monat monate month months mois kuu kuud maand mnd"),
    ("ANN", "YR", "jahr jahre year years an aasta jaar år"),
    ("KWH", "KH", "kwh"),
    ("MWH", "T9", "mwh"),
    ("P1", "P1", "% prozent percent"),
    ("ZP", "ZP", "seite seiten page pages lk"),
    ("E54", "", "fahrt trip reis"),
    ("XPK", "PK", "pkg pack packung packungen paket package pakk pakend pakke"),
    ("XBX", "BX", "box schachtel karp kast eske"),
    ("XCT", "CT", "karton kar ktn carton kartong"),
    ("XPX", "PF", "pal palette pallet alus pall"),
    ("XRO", "RL", "rolle rollen roll rull"),
    ("XBO", "BO", "fl flasche flaschen bottle pudel flaske"),
    ("XBG", "BG", "sack beutel bag kott sekk"),
    ("XCA", "CN", "dose can purk"),
    ("XCS", "CA", "kiste case kasse"),
    ("XST", "SH", "blatt sheet leht ark"),
    (AGREED, "ZZ", ""),
)
_BY_WORD = {word: code for code, _xbd, words in _UNITS for word in words.split()}
_TO_XBD = {code: xbd for code, xbd, _words in _UNITS if xbd}
_FROM_XBD = {xbd: code for code, xbd, _words in reversed(_UNITS) if xbd}


def unit_for_word(text: str) -> str:
    """The code of a unit given in words, or "" for one that is not known."""
    return _BY_WORD.get(text.casefold().strip(" ."), "")


def unit_from_xbd(code: str) -> str:
    return _FROM_XBD.get(code.upper(), "")


def unit_to_xbd(code: str) -> str:
    return _TO_XBD.get(code, AGREED)
