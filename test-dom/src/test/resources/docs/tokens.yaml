size:
  xl: 40px
