-- A wrk script. Posts the file named first, with each FRESH replaced by the second argument and a count.
local template, stamp
local sent = 0

function init(arguments)
  local file = assert(io.open(arguments[1], "rb"))
  template, stamp = file:read("*a"), arguments[2]
  file:close()
end

function request()
  sent = sent + 1
  local body = template:gsub("FRESH", stamp .. sent)
  return wrk.format("POST", nil, nil, body)
end

function done(summary, latency)
  local failed = 0
  for _, count in pairs(summary.errors) do
    failed = failed + count
  end
  local rate = summary.requests / (summary.duration / 1e6)
  local figures = '{"rate": %f, "p99": %f, "requests": %d, "failed": %d}'
  print(figures:format(rate, latency:percentile(99) / 1000, summary.requests, failed))
end
