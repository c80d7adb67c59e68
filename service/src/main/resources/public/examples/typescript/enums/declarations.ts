// Enums are not structural: equal values are not enough.

enum Wood { Oak = "oak", Pine = "pine" }
