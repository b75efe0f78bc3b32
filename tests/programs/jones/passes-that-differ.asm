IF LATE = 1
  B 1 //~ error: The two passes expand differently: the first made “LATE = 1”, and the second “B 1”
ENDIF
LATE = 1
