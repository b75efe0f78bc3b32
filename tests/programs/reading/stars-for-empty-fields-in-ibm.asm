** MACRO **
** TWO &A
** ADD &A
** MEND **
L1 TWO 5
** END **
--- expands to
L1 ADD 5
   END
