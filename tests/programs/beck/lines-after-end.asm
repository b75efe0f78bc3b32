        END
A       WORD    1 //~ warning: This line comes after END
B       WORD    2
--- expands to
        END
A       WORD    1
B       WORD    2
