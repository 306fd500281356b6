color:
  primary:
    text: white
    background: "#f63"
size:
  xl: 40px
