"""A vector of 64 numbers that kernels keep in registers.

numba vectorises only loops over memory. These operations map straight to LLVM's vector
instructions, which it lowers to whatever the processor has. A plain number in place of a vector
stands for 64 copies of itself.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.extending import models, register_model

from .arrays import NDArray
from .jit import instruction

LANES = 64
_INDEX = ir.IntType(32)


def aligned(rows: int, dtype: Any) -> NDArray[Any]:
    """A zeroed (rows, 64) table whose rows start on cache lines."""
    raw = np.zeros((rows + 1) * LANES, dtype)
    skip = -raw.ctypes.data % 64 // raw.itemsize
    return raw[skip : skip + rows * LANES].reshape(rows, LANES)


class _Lanes(types.Type):
    def __init__(self, dtype: Any) -> None:
        self.dtype = dtype
        super().__init__(f"ZoneScanLanes({dtype})")


@register_model(_Lanes)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: _Lanes) -> None:
        super().__init__(manager, kind, ir.VectorType(manager.lookup(kind.dtype).get_value_type(), LANES))


def _spread(context: Any, builder: Any, value: Any, kind: Any, target: _Lanes) -> Any:
    if isinstance(kind, _Lanes):
        return value
    empty = ir.Constant(context.get_value_type(target), None)
    first = builder.insert_element(empty, context.cast(builder, value, kind, target.dtype), _INDEX(0))
    return builder.shuffle_vector(first, empty, ir.Constant(ir.VectorType(_INDEX, LANES), None))


def _elementwise(operation: Callable[[Any, Any, Any], Any], result: Any = None) -> Callable[..., Any]:
    def define(typing: Any, left: Any, right: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
            return operation(builder, args[0], _spread(context, builder, args[1], right, left))

        return (result or left)(left, right), emit

    return instruction(define)


def _is_whole(vector: Any) -> bool:
    return isinstance(vector.type.element, ir.IntType)


def _at_least(builder: Any, a: Any, b: Any) -> Any:
    compare = builder.icmp_unsigned if _is_whole(a) else builder.fcmp_ordered
    return builder.bitcast(compare(">=", a, b), ir.IntType(LANES))


def _either(sign: str) -> Callable[[Any, Any, Any], Any]:
    def choose(builder: Any, a: Any, b: Any) -> Any:
        return builder.select((builder.icmp_unsigned if _is_whole(a) else builder.fcmp_ordered)(sign, a, b), a, b)

    return choose


# All but `times` also take unsigned whole numbers.
plus = _elementwise(lambda builder, a, b: builder.add(a, b) if _is_whole(a) else builder.fadd(a, b))
times = _elementwise(lambda builder, a, b: builder.fmul(a, b))
larger, smaller = _elementwise(_either(">")), _elementwise(_either("<"))
# How far the first whole number is above the second, if it is.
beyond = _elementwise(lambda builder, a, b: builder.sub(_either(">")(builder, a, b), b))
# One bit a lane, set where the first vector is at least the second.
at_least = _elementwise(_at_least, types.int64)


def _row(context: Any, builder: Any, kind: Any, table: Any, row: Any) -> Any:
    data = context.make_array(kind)(context, builder, table).data
    start = builder.gep(data, [builder.mul(row, row.type(LANES))])
    return builder.bitcast(start, context.get_value_type(_Lanes(kind.dtype)).as_pointer())


@instruction
def load(typing: Any, table: Any, row: Any) -> Any:
    """A row of a C-ordered table that is 64 wide."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.load(_row(context, builder, table, *args), align=1)

    return (_Lanes(table.dtype)(table, types.int64), emit) if table.layout == "C" else None


@instruction
def store(typing: Any, table: Any, row: Any, values: Any) -> Any:
    """Write a vector to a row of such a table."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        builder.store(args[2], _row(context, builder, table, *args[:2]), align=4)
        return context.get_dummy_value()

    return (types.none(table, types.int64, _Lanes(table.dtype)), emit) if table.layout == "C" else None


@instruction
def total(typing: Any, values: Any) -> Any:
    """The sum of the lanes, by halves, so that every processor rounds alike."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        vector, width = args[0], LANES
        while width > 1:
            width //= 2
            halves = [ir.Constant(ir.VectorType(_INDEX, width), list(range(s, s + width))) for s in (0, width)]
            vector = builder.fadd(*(builder.shuffle_vector(vector, vector, half) for half in halves))
        return builder.extract_element(vector, _INDEX(0))

    return values.dtype(values), emit


@instruction
def lowest_bit(typing: Any, bits: Any) -> Any:
    """The position of the lowest set bit."""

    def emit(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        return builder.cttz(args[0], ir.IntType(1)(0))

    return types.int64(types.int64), emit
