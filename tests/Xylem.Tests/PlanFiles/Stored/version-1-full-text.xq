for $text in ("a b c", "c b a")
return $text contains text ("a" weight {2} ftand "c" ftand ftnot "d") using thesaurus default ordered window 3 words
