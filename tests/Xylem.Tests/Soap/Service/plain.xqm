module namespace p = "urn:example:plain";

declare function p:answer() as xs:integer { 42 };
