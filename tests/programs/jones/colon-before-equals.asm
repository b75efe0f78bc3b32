//: jones
AGE = 3
ACC: = AGE //~ warning: The colon is ignored … ACC
B ACC
--- assembles to
03
