MACRO &TO,&FROM //~ warning: has parameters, but no name
MEND
MACRO
BUMP MACRO &N //~ warning: The line above already says MACRO
AH 2,&N
MEND
