LATE0 = 0
IF LATE = 0
  LATE = 1 //~ error: the first made “LATE = 1”, and the second nothing more
ENDIF
