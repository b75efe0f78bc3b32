LOAD A
Store B
MACRO PUT X
ADD X
MEND
PUT 1
--- expands to
LOAD A
Store B
ADD 1
