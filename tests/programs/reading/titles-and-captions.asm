//: assemble
Macro example 3 //~ note: read as a title
COPYING ONE WORD //~ note: read as a title
P       START   0
* Another language's comment
// and one more
GET     MACRO   &A
        LDA     &A
        MEND
        GET     #1
        END     P
Figure 2.1 A short program
(b)
--- expands to
P       START   0
        LDA     #1
        END     P
