color:
  page: "#f7f5f0"
  surface: "#ffffff"
  water: "#dcecea"
  line: "#e4e0d6"
  edge: "#b3b8b4"
  text: "#1b2a2c"
  quiet: "#5a686a"
  ink: "#23454a"
  accent: "#0f6b68"
  star: "#e09a12"
  danger: "#b3301c"
radius:
  control: .5rem
  panel: .875rem
focus:
  ring: 2px solid $color-accent
