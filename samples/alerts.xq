(: Alerts whenever the mean of three readings in a row is above 80.
   xylem -f samples/alerts.xq --follow samples/readings.log, and append readings to that file. :)
declare variable $readings as element(reading)** external;

for sliding window $w in $readings
  start $first at $s when true()
  only end $last at $e when $e - $s eq 2
let $mean := avg($w/@celsius)
where $mean gt 80
return <alert from="{$first/@time}" to="{$last/@time}" mean="{round($mean, 1)}"/>
