"""A Parquet file whose schema has an optional column of every type. Only its first column, x, holds values."""

import struct
from typing import Any

BOOLEAN, INT32, INT64, INT96, FLOAT, DOUBLE, BYTES, FIXED = range(8)

# The fields of a schema element, by their numbers in parquet.thrift: 1 type, 2 length, 6 converted type, 10 logical type.
TYPES: list[dict[int, Any]] = [
    *({1: plain} for plain in (BOOLEAN, INT32, INT64, INT96, FLOAT, DOUBLE, BYTES)),
    *({1: INT32, 6: converted} for converted in (6, 7, 11, 12, 13, 15, 16, 17)),
    *({1: INT64, 6: converted} for converted in (8, 9, 10, 14, 18)),
    *({1: BYTES, 6: converted} for converted in (0, 4, 19, 20)),
    *({1: INT64, 10: {kind: {1: True, 2: {unit: {}}}}} for kind in (7, 8) for unit in (2, 3)),
    {1: INT32, 10: {7: {1: True, 2: {1: {}}}}},
    {1: FIXED, 2: 5},
    {1: FIXED, 2: 12, 6: 21},
    {1: FIXED, 2: 16, 10: {14: {}}},
    {1: FIXED, 2: 32, 6: 5, 7: 2, 8: 70},
]


def with_every_type(values: list[float]) -> bytes:
    count = len(values)
    content = struct.pack(f"<{count}d", *values)
    page = _compact({1: 0, 2: len(content), 3: len(content), 5: {1: count, 2: 0, 3: 3, 4: 3}})[1] + content
    chunk = {2: 4, 3: {1: DOUBLE, 2: [0], 3: ["x"], 4: 0, 5: count, 6: len(page), 7: len(page), 9: 4}}
    optional = [{**fields, 3: 1, 4: f"other{index}"} for index, fields in enumerate(TYPES)]
    schema = [{4: "root", 5: 1 + len(optional)}, {1: DOUBLE, 3: 0, 4: "x"}, *optional]
    footer = _compact({1: 1, 2: schema, 3: count, 4: [{1: [chunk], 2: len(page), 3: count}]})[1]
    return b"PAR1" + page + footer + struct.pack("<i", len(footer)) + b"PAR1"


def _varint(number: int) -> bytes:
    return bytes([number]) if number < 128 else bytes([number & 127 | 128]) + _varint(number >> 7)


def _compact(value: Any) -> tuple[int, bytes]:
    """A value's type and bytes in Thrift's compact protocol."""
    if value is True:
        return 1, b""
    if isinstance(value, int):
        return 5, _varint(2 * value)
    if isinstance(value, str):
        return 8, _varint(len(value)) + value.encode()
    if isinstance(value, list):
        items = [_compact(item) for item in value]
        return 9, bytes([0xF0 | items[0][0]]) + _varint(len(items)) + b"".join(content for _, content in items)
    fields = [(number, *_compact(field)) for number, field in sorted(value.items())]
    return 12, b"".join(bytes([kind]) + _varint(2 * number) + content for number, kind, content in fields) + b"\0"
