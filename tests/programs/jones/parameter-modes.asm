MACRO SHOW ONE, (MANY), =WORTH, ?MARK
MARK: B ONE, MANY, WORTH
ENDMAC
N = 6
SHOW N, (1, 2), N * 7
SHOW #0A, (N), N - 7, MINE ; a remark
--- expands to
N = 6
L$1: B N, 1, 2, 42
MINE: B #0A, N, -1
--- assembles to
06 01 02 2A 0A 06 FF
