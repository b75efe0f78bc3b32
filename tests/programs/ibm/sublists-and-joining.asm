         MACRO
         SAVE  &REGS,&AREA
         STM   &REGS(1),&REGS(N'&REGS),&AREA.(13)
S&SYSNDX.X DC  C'&AREA..&REGS(2)&&'
         AIF   ('&AREA'(1,1) NE 'Z').NO
         DC    F'&REGS(9)'
.NO      MEND
         MACRO
         LOAD  &BASE
         L     1,&BASE(R2) //~ error: A number is needed … write &BASE.(…) … <14
         MEND
         SAVE  (14,15,12),OLD
         SAVE  7,Z
         LOAD  8
--- expands to
         STM   14,12,OLD(13)
S0001X DC      C'OLD.15&&'
         STM   7,7,Z(13)
S0002X DC      C'Z.&&'
         DC    F''
