//: comments
         MACRO
&HERE    SWAP  &P,&Q
* This comment stays out of the table.
         L     2,&P
&HERE    L     3,&Q
         MEND
         MACRO
&UNUSED  ZERO  &R
         SR    &R,&R
         MEND
TOP      SWAP  X,Y
         SWAP  Y,X
NEXT     ZERO  4
--- expands to
*TOP     SWAP  X,Y
         L     2,X
TOP      L     3,Y
*        SWAP  Y,X
         L     2,Y
         L     3,X
*NEXT    ZERO  4
NEXT     SR    4,4
