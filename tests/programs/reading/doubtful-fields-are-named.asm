PAIR MACRO &A,&B
 RMO &A,&B
 MEND
	PAIR	A	S //~ warning: S is read as a remark … A,S
 PAIR(A,S) //~ warning: The brackets make one argument of (A,S)
 PAIR,A,S //~ warning: A comma follows PAIR
 LDCH TEXT X //~ warning: the address is not indexed … TEXT,X
 LDCH TEXT      X
** LDA N //~ warning: ** is read as a label
