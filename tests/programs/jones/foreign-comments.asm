//: jones
. One remark //~ error: . does not start a comment … semicolon
. and another
WIDE = 1
B WIED //~ error: WIED is never defined. Did you mean WIDE?
