// Enums are the exception to structural typing: equal values are not enough.

enum Wood { Oak = "oak", Pine = "pine" }
