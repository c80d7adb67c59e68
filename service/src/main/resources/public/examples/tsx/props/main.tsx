interface ButtonProps {
  /** What the button says. */
  label: string;
  tone?: "plain" | "danger";
  onPress(times: number): void;
}

function Button({ label, tone = "plain", onPress }: ButtonProps) {
  return (
    <button class={tone} onClick={() => onPress(1)}>
      {label}
    </button>
  );
}

export const page = (
  <div>
    <Button label="Save" onPress={(times) => times.toFixed()} />
    <Button label="Delete" tone="dangerous" onPress={() => {}} />
    <Button label="Cancel" />
  </div>
);
