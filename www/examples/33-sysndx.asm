. group: IBM 360 (Donovan)
. title: Labels from &SYSNDX
. summary: Each call has its own number, so the labels of two calls never meet.
. notation: ibm
. expands: C 3,TOP
. expands: BNH OK0001
. expands: L 3,TOP
. expands: OK0001 EQU *
. expands: C 6,ROOF
. expands: BNH OK0002
. expands: L 6,ROOF
. expands: OK0002 EQU *
. expands: END

* CAP keeps a register within a limit.
          MACRO
          CAP   &REG,&LIMIT
          C     &REG,&LIMIT
          BNH   OK&SYSNDX
          L     &REG,&LIMIT
OK&SYSNDX EQU   *
          MEND

          CAP   3,TOP
          CAP   6,ROOF
          END
