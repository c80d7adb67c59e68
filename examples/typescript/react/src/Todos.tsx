import { useState } from "react";
import { List } from "./List";

export function Todos() {
  const [todos, setTodos] = useState([{ id: 1, text: "Check the types", done: false }]);
  const mark = (id: number, done: boolean) => setTodos(todos.map((todo) => (todo.id === id ? { ...todo, done } : todo)));
  return (
    <List items={todos} keyOf={(todo) => todo.id}>
      {(todo) => (
        <label>
          <input type="checkbox" checked={todo.done} onChange={(event) => mark(todo.id, event.target.checked)} />
          {todo.text}
        </label>
      )}
    </List>
  );
}
