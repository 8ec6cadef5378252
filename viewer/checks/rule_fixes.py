"""The fix for a broken rule, where there is just one."""

import re

from viewer.checks.check_digits import may_be_vat_id
from viewer.checks.explanations import standard_rule
from viewer.checks.official_codes import is_official_code
from viewer.invoice.codes import code_names
from viewer.invoice.values import number_text, rounded
from viewer.invoice.view import Field

# Factur-X §7.1.9 gives each of these categories its one exemption code.
_EXEMPTIONS = {"BR-AE-10": "VATEX-EU-AE", "BR-IC-10": "VATEX-EU-IC", "BR-G-10": "VATEX-EU-G", "BR-O-10": "VATEX-EU-O"}
_COUNTRY_OF = {"BT-31": "BT-40", "BT-48": "BT-55", "BT-63": "BT-69"}


def fix_for(rule: str, field: Field) -> tuple[tuple[str, str], ...]:
    value = _right_value(standard_rule(rule), field)
    return ((field.key, value),) if value and value != field.text else ()


def _right_value(rule: str, field: Field) -> str:
    if rule in _EXEMPTIONS:
        return _EXEMPTIONS[rule]
    if re.fullmatch(r"BR-(Z|E|AE|IC|G)-0[567]", rule) and not field:
        return "0"  # where a rate is stated, it may be the category that is wrong
    if rule.startswith("BR-DEC-") or rule == "UBL-DT-01":
        number = field.number
        return number_text(rounded(number)) if number is not None and rounded(number) == number else ""
    if rule.startswith("BR-CL-") and field.term.code_list:
        names = code_names(field.term.code_list)
        meant = [code for code, name in names.items() if field.text.casefold() in (code.casefold(), name.casefold())]
        return meant[0] if len(meant) == 1 and is_official_code(meant[0]) else ""
    if rule == "BR-CO-09" and field.term.id in _COUNTRY_OF and field.text.isdecimal():
        country = field.scope[_COUNTRY_OF[field.term.id]].text
        vat_id = {"GR": "EL"}.get(country, country) + field.text
        return vat_id if country and may_be_vat_id(vat_id) else ""
    return ""
