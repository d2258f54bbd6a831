(: Uses every kind of plan node and value. Its host has a schema, a collation and a function: see PlanHost. :)
declare namespace s = "urn:example:shop";
declare namespace host = "urn:example:host";
declare namespace output = "http://www.w3.org/2010/xslt-xquery-serialization";
declare decimal-format s:euro decimal-separator = "," grouping-separator = ".";
declare option output:method "text";
declare variable $n as xs:integer external := 3;
declare variable $shop := document {
  <shop xmlns:x="urn:example:x">
    <item id="a" price="3"><item id="inner" price="9"/></item><item id="b" price="5"/><item id="c" price="4"/>
    <sale of="b"/><sale of="c"/><sale of="b"/><!--note--><?mark here?>
  </shop>
};
declare function local:sum($k as xs:integer, $total as xs:integer) as xs:integer {
  if ($k eq 0) then $total else local:sum($k - 1, $total + $k)
};
declare function local:line($label, $values) { $label || ": " || string-join($values, " ") };

local:line("numbers", (1, 123456789012345678901234567890, 0.1, 1.000000000000000000000001, -0e0, xs:float("NaN"),
  xs:double("-INF"), xs:byte(-7), true())),
local:line("texts", ("a&#9;<&amp;>&quot;\u{41}𝄞", xs:untypedAtomic("u"), xs:anyURI("urn:a"), xs:token(" t  u "),
  xs:QName("s:name"), xs:hexBinary("0AFF"), xs:base64Binary("AQI="), s:size(2))),
local:line("times", (xs:dateTime("-0044-03-15T12:00:00.5+01:00"), xs:date("12345-01-02"), xs:time("23:59:59Z"),
  xs:gYearMonth("2020-02"), xs:gYear("2020"), xs:gMonthDay("--02-29"), xs:gDay("---31"), xs:gMonth("--12"),
  xs:duration("P1Y2DT3S"), xs:yearMonthDuration("-P14M"), xs:dayTimeDuration("PT36H"))),
local:line("sequences", ((1 to 1000000000000)[$n], (1 to $n)[last()], count(1 to $n), -$n, (5 to $n + 5)[$n > 2],
  (1 to $n * 9)[position() le 2], (1 to $n * 2)[. mod 2 = position() mod 3])),
local:line("logic", (boolean($n), not($shop/shop/none), $n > 1 and $n < 3, $n = 1 or $n = 3,
  exists($shop//sale), $shop/shop/item[1] << $shop/shop/item[2],
  switch ($n) case 2 return "two" case 3 return "three" default return "other")),
local:line("paths", ($shop//item//item/@id, ($shop//item except $shop/shop/item)/@id, name($shop//sale[1]/(/)/*),
  $shop//item/../@id)),
local:line("join", for $item in $shop/shop/item return count($shop/shop/sale[@of = $item/@id])),
local:line("sorted", (for $item in $shop/shop/item order by number($item/@price) descending empty greatest
  return string($item/@id))[position() le 2]),
local:line("groups", for $sale in $shop//sale group by $of := string($sale/@of) return $of || count($sale)),
local:line("collation", for $word in ("b", "C", "a") order by $word collation "urn:example:caseless" return $word),
local:line("windows", for tumbling window $w in 1 to $n + 2 start $s at $i previous $p next $x when true()
  end at $j when $j - $i eq 1 return sum($w)),
local:line("calls", (local:sum($n, 0), host:twice($n), for-each(1 to 2, function($k) { $k * $n }),
  substring(?, $n)("abcd"), function-lookup(xs:QName("local:sum"), 2)(4, 0), format-number($n + 1000.5, "#.##0,0",
  "s:euro"))),
local:line("maps", (map { "k": $n }?k, [$n, (4, 5)]?2, array { 1 to $n }?*)),
local:line("nodes", serialize(element { "e" || $n } { attribute a { $n }, namespace p { "urn:p" }, text { $n } })),
local:line("casts", (string($n) cast as xs:double, $n castable as s:size, ($n + 9) castable as s:size)),
local:line("types", for $v in (document { validate strict { <s:box>2</s:box> } }, validate type s:size { <a>1</a> },
    map { 1: 2 }, [1], abs#1, $n)
  return typeswitch ($v)
    case document-node(schema-element(s:box)) return "box"
    case element(*, s:size) return "size"
    case map(xs:integer, item()) return "map"
    case array(xs:integer) return "array"
    case function(xs:string) as node() return "never"
    case function(*) return "function"
    default return $v treat as xs:integer),
local:line("errors", try { $n idiv ($n - 3) } catch err:FOAR0001 { $err:module, $err:line-number, $err:column-number })
