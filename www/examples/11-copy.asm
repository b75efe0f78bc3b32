. group: Beck (SIC/XE)
. title: Copy the input
. summary: Device macros, calls within macros and unique labels in one program.
. input: Macros write the program.
. input: The machine only runs it.
. output: Macros write the program.
. output: The machine only runs it.

ECHO    START   0
. Waits until a device is ready, then uses it.
DEVICE  MACRO   &OP,&DEV
$WAIT   TD      =X'&DEV'
        JEQ     $WAIT
        &OP     =X'&DEV'
        MEND

. A record ends at \0, or at end of input.
COPY    MACRO   &FROM,&TO
$NEXT   DEVICE  RD,&FROM
        COMP    #0
        JEQ     $DONE
        DEVICE  WD,&TO
        J       $NEXT
$DONE   EQU     *
        MEND

FIRST   CLEAR   A
        COPY    00,01
HALT    J       HALT
        END     FIRST
