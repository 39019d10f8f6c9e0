# Train control's commands stand for ordinary ones, which the kernel checks like any other.
territory valley.toml
train 303 length 200 loco 83 at Hazel
outlook => refused UNKNOWN
follow 101 => refused UNKNOWN
plan valley-timetable.csv
admit 101 => refused UNKNOWN
consist valley-consist.csv
admit 101
due 202 06:25
prefer 101 over 202
follow 101
expect TO1 compiled
grant TO1
because TO9 "no such order" => refused UNKNOWN
