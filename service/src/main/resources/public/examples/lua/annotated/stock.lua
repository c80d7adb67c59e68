---@class Delivery
---@field item string What was delivered.
---@field count integer

---@class Shelf
---@field label string
---@field private deliveries Delivery[]
local Shelf = {}
Shelf.__index = Shelf

--- An empty shelf.
---@param label string what is written on its edge
---@return Shelf
function Shelf.new(label)
  return setmetatable({ label = label, deliveries = {} }, Shelf)
end

---@param delivery Delivery
function Shelf:add(delivery)
  table.insert(self.deliveries, delivery)
end

--- How many boards it holds.
---@return integer
function Shelf:total()
  local sum = 0
  for _, delivery in ipairs(self.deliveries) do
    sum = sum + delivery.count
  end
  return sum
end

return Shelf
