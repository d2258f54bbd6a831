module namespace calc = "urn:example:calc";
declare namespace bank = "urn:example:bank";
declare option fn:webservice "true";
declare option fn:servicename "Calculator";
declare option fn:endpoint "Main";

declare function calc:add($a as xs:integer, $b as xs:integer) as xs:integer { $a + $b };
declare function calc:divide($a as xs:decimal, $b as xs:decimal) as xs:decimal { $a div $b };
declare function calc:echo($text as xs:string) as xs:string { $text };
declare function calc:greet($name as xs:string?) as xs:string? { $name ! ("Hello, " || .) };
declare function calc:squares($values as xs:int+) as xs:integer* { $values ! (. * .) };
declare function calc:later($day as xs:date, $by as xs:dayTimeDuration) as xs:date { $day + $by };
declare function calc:name($name as xs:QName) as xs:QName { $name };
declare function calc:twice($n as xs:numeric) as xs:numeric { 2 * $n };
declare function calc:total($order as element(order)) as element() { <total>{ sum($order/price) }</total> };
declare function calc:top($node as node()) as xs:boolean { empty($node/..) };
declare function calc:count($document as document-node()) as xs:integer { count($document/*) };
declare function calc:same($value) { $value };
declare function calc:nothing() as empty-sequence() { () };
declare function calc:withdraw() { error(xs:QName("bank:overdrawn"), "<no> money &amp; no credit") };
declare function calc:read($uri as xs:string) { doc($uri) };
declare function calc:hidden-map() { map { } };

declare function calc:pad($text as xs:string) as xs:string { calc:pad($text, "*") };
declare function calc:pad($text as xs:string, $with as xs:string) as xs:string { $with || $text || $with };
declare function calc:keys($map as map(*)) { map:keys($map) };
declare function calc:clash($a, $bank:a) { $a };
declare %updating function calc:clear($node) { delete node $node/* };
declare %private function calc:secret() { "secret" };
