"""From a key or an XML path to the nearest thing that the window can show."""

from collections.abc import Sequence
from functools import cached_property

from viewer.invoice.view import Field, Invoice, Scope


class Places:
    def __init__(self, invoice: Invoice, file_fields: Sequence[Field] = ()) -> None:
        self._invoice = invoice
        self._file_fields = file_fields

    def find(self, key: str) -> Field | Scope | None:
        """The field or group that a key names. A path without a value of its own gives the first value inside it."""
        if key.startswith("/"):
            return self._at_path(key)
        field = self._invoice.field(key)
        return field if field is not None else self._invoice.scope(key)

    def _at_path(self, path: str) -> Field | Scope | None:
        # Invoice.field would index every value of a long invoice first, and stall the window.
        around = path
        while around and around not in self._scopes:
            around = around.rpartition("/")[0]
        scope = self._scopes.get(around, self._invoice)
        fields = [field for field in (*scope.fields(), *self._file_fields) if field.node is not None]
        for field in sorted(fields, key=lambda field: field.derived):
            if field.path == path:
                return field
        if around == path:
            return scope if scope.parent is not None else None
        inside = next((field for field in fields if field.path.startswith(path + "/")), None)
        return inside if inside is not None else scope if scope.parent is not None else None

    @cached_property
    def _scopes(self) -> dict[str, Scope]:
        return {scope.path: scope for scope in self._invoice.all_scopes()}
