-- Plain Lua needs no annotations. Options picks its version.

local function words(text)
  local found = {}
  for word in string.gmatch(text, "%a+") do
    found[#found + 1] = word
  end
  return found
end

local title = table.concat(words("mortise and tenon"), "-")
print(tilte)

-- Only what must fail is an error.
local limit = 80
print(#limit)
