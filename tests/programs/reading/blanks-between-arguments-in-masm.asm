SUM MACRO A B:=<1, 2>
 DB A,B
 ENDM
 SUM <x y> 3
 SUM 4
--- expands to
 DB x y,3
 DB 4,1, 2
