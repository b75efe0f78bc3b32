OUTER MACRO &P &Q=2 &R
 INNER &R &P
 MEND
INNER MACRO X1 X2
 COMPR X1,X2
 MEND
 OUTER A  (1, 2)  S  the remark
 OUTER A,,T and another
PAIR MACRO &A,&B,&C=1
 RMO &A,&B
 MEND
 PAIR A S //~ warning: S is read as a remark … A,S
 PAIR A,S is fine
--- expands to
 COMPR S,A
 COMPR T,A
 RMO A,
 RMO A,S
