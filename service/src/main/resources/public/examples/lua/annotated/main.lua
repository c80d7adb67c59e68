local stock = require("stock")

local shelf = stock.new("A1")
shelf:add({ item = "oak", count = 3 })
shelf:add({ item = "ash", count = "many" })

print(shelf:total() .. " boards on " .. shelf.lable)
