-- Mauve Paint starts MAME with this script. It sets the monitor to an RGB card if MAUVE_RGB is set.
-- If MAUVE_LIVE names a file, it shows the picture in that file, and looks at it after each video
-- frame. docs/formats.md has the file's layout.

local machine = manager.machine
local path = os.getenv("MAUVE_LIVE")
local RGB_CARD = 4
local REFRESH_FRAMES = 60 -- The machine may have been reset, or a program may have drawn.

local monitor = machine.ioport.ports[":a2_config"]
monitor = monitor and monitor.fields["Monitor type"]
local own_monitor = monitor and monitor.user_value

local function choose_monitor(needs_card)
    if monitor then
        monitor.user_value = needs_card and RGB_CARD or own_monitor == RGB_CARD and 0 or own_monitor
    end
end

local function show(data)
    local address, size, banks, needs_card, switches, at = string.unpack("<I2I2BBs1", data, 11)

    if #data ~= at - 1 + banks * size then
        return false
    end
    local main = emu.item(machine.devices[":ram"].items["0/m_pointer"])
    local aux = emu.item(machine.devices[":aux:ext80"].items["0/m_ram"])
    local bus = machine.devices[":maincpu"].spaces["program"]

    for bank = 1, banks do
        local memory = bank < banks and aux or main

        for offset = 0, size - 1 do
            if offset % 128 < 120 then -- The rest are screen holes.
                memory:write(address + offset, data:byte(at + offset))
            end
        end
        at = at + size
    end
    choose_monitor(needs_card ~= 0)
    for _, low in ipairs({switches:byte(1, -1)}) do
        bus:write_u8(0xC000 + low, 0)
    end
    for _, switch in ipairs({address < 0x2000 and 0xC056 or 0xC057, 0xC054, 0xC052, 0xC050}) do
        bus:write_u8(switch, 0)
    end
    return true
end

local shown, age = nil, 0

local function look()
    local file = io.open(path, "rb")
    local data = file and file:read("a")

    if file then
        file:close()
    end
    age = age + 1
    if data and #data > 64 and data:sub(1, 10) == "MAUVELIVE\1" and
        (data ~= shown or age >= REFRESH_FRAMES) and show(data) then
        shown, age = data, 0
    end
end

choose_monitor(os.getenv("MAUVE_RGB") ~= nil)
if path then
    emu.register_frame_done(look)
end
