// The stepper has no <input>, yet its form submits it and resets it.

static final Prop<Integer> VALUE = Prop.ofInt("value").orElse(1);

static final Component STEPPER = Component.named("count-stepper").props(VALUE).render(() -> {
  State<Integer> value = useFormProps(VALUE);
  return p(
      button("Fewer").type("button").disabled(value.get() == 1)
          .onClick(event -> value.update(n -> n - 1)),
      button("More").type("button").onClick(event -> value.update(n -> n + 1)),
      strong(value.get() + " kg"));
});

static final Component ORDER = Component.named("bait-order").render(() -> {
  State<String> sent = useState("nothing yet");
  return form(
      label(text("Bait"), input().name("bait").attr("required", true)),
      STEPPER.name("kilos"),
      button("Order"),
      button("Start over").type("reset"),
      p(text("Sent: "), output(sent.get())))
      .onSubmit(event -> {
        event.preventDefault();
        sent.set(event.formData().urlEncoded());
      });
});
