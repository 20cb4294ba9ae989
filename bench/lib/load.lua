-- wrk runs one thread for each connection, so that each has its own requests and its own chain of refresh tokens.
-- A call in a plan is a line (head's length, body's length, first token, expected text), then its head and body.
local threads = {}

function setup(thread)
  thread:set("index", #threads)
  table.insert(threads, thread)
end

local calls, position, plan, once = {}, 1

local function textOf(head, body)
  if body == "" then return head .. "\r\n" end
  return head .. "Content-Length: " .. #body .. "\r\n\r\n" .. body
end

-- Calls are read as they are needed: wrk starts its clock after the last init, while the first threads already send.
local function readCall()
  local line = plan:read("*l")
  if not line then return end
  local headLength, bodyLength, token, expected = line:match("^(%d+)\t(%d+)\t([^\t]*)\t(.*)$")
  local head, body = plan:read(tonumber(headLength)), plan:read(tonumber(bodyLength)) or ""
  if token == "" then return { text = textOf(head, body), expected = expected } end
  return { head = head, body = body, token = token, expected = expected }
end

function init(args)
  failures, first_failure = 0, ""
  plan, once = assert(io.open(args[1] .. "/" .. index)), args[2] == "once"
  calls[1] = readCall()
end

function request()
  local call = calls[position]
  return call.text or textOf(call.head, (call.body:gsub("NEXT_TOKEN", call.token)))
end

local function fail(reason)
  failures = failures + 1
  if failures == 1 then first_failure = reason end
end

local function advance()
  position = position + 1
  calls[position] = calls[position] or readCall()
  if calls[position] then return end
  position = 1
  if once then fail("the calls ran out") end
end

function response(status, _, body)
  local call = calls[position]
  advance()
  if status < 200 or status > 299 then return fail(status .. " " .. body:sub(1, 200)) end
  -- Better Auth answers 200 and null when there is no session.
  if body == "null" then return fail("an empty answer") end
  if not body:find(call.expected, 1, true) then return fail("an answer without " .. call.expected) end
  if call.token then
    local successor = body:match('"refresh_token":"([^"]+)"')
    if not successor or successor == call.token then return fail("the refresh token was not replaced") end
    call.token = successor
  end
end

function done(summary, latency)
  local errors = summary.errors
  local failed = errors.connect + errors.read + errors.write + errors.timeout
  for _, thread in ipairs(threads) do
    failed = failed + thread:get("failures")
    if thread:get("failures") > 0 then print("Failure: " .. thread:get("first_failure")) end
  end
  print(string.format('{"requests":%d,"failed":%d,"perSecond":%f,"medianMs":%f,"p99Ms":%f}', summary.requests, failed,
    summary.requests / summary.duration * 1e6, latency:percentile(50) / 1000, latency:percentile(99) / 1000))
end
