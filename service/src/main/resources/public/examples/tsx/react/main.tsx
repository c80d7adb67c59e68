import { useState } from "react";

export function Counter({ step }: { step: number }) {
  const [count, setCount] = useState(0);
  return (
    <label>
      <input value={count} onChange={(event) => setCount(event.target.value)} />
      <button onClick={() => setCount(count + step)}>More</button>
    </label>
  );
}
