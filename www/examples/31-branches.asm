. group: IBM 360 (Donovan)
. title: AIF and AGO
. summary: Jumps to sequence symbols choose the cheapest instruction for each factor.
. notation: ibm
. expands: AR 3,3
. expands: SR 5,5
. expands: MH 7,=H'10'
. expands: END

        MACRO
        SCALE   &REG,&BY
        AIF     (&BY EQ 0).ZERO
        AIF     (&BY EQ 2).TWICE
        MH      &REG,=H'&BY'
        AGO     .DONE
.ZERO   SR      &REG,&REG
        AGO     .DONE
.TWICE  AR      &REG,&REG
.DONE   MEND

        SCALE   3,2
        SCALE   5,0
        SCALE   7,10
        END
