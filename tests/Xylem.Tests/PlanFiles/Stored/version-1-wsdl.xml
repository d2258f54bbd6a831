<plan xmlns="urn:xylem:plan" version="1" checksum="3d0cfbedce88e1794615ec58ac095d06">
  <query-plan part="query" serialization="serialization">
    <global-declaration part="globals" variable="$">
      <check part="value" required="item()" role="the context item">
        <external-value part="input" declared-type="item()" is-endless="false">
          <fail part="default" code="XPDY0002" message="there is no context item"/>
        </external-value>
      </check>
    </global-declaration>
    <function-declaration part="functions" function="Q{urn:example:sum}sum#1">
      <variable part="parameters" id="#1" type="xs:integer*"/>
      <soap-call part="body">
        <soap-operation part="operation" name="sum" address="http://127.0.0.1:5000/sum" action="" timeout-milliseconds="100000">
          <soap-message part="input" wrapper="Q{urn:example:sum}sum">
            <soap-field part="fields" name="values" form="List" content="xs:int*">
              <soap-field part="entry" name="item" form="Atomic" content="xs:int" is-optional="true" is-repeated="true"/>
            </soap-field>
          </soap-message>
          <soap-message part="output" wrapper="Q{urn:example:sum}sumResponse">
            <soap-field part="fields" name="return" form="Atomic" content="xs:long"/>
          </soap-message>
        </soap-operation>
        <variable-reference part="arguments" variable="#1"/>
      </soap-call>
    </function-declaration>
    <sequence-of part="body" at="4:1" in="version-1-wsdl.xq">
      <try-catch part="operands" at="4:1">
        <declared-call part="body" function="Q{urn:example:sum}sum#1" at="4:7">
          <constant part="arguments" at="4:14">
            <atomic part="value" type="xs:integer" value="1"/>
            <atomic part="value" type="xs:integer" value="2"/>
          </constant>
        </declared-call>
        <catch-clause part="catches">
          <entry part="codes" value="element(*:XYWS0001)"/>
          <variable part="details" id="code#2" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
          <variable part="details" id="description#3" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
          <variable part="details" id="value#4" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
          <variable part="details" id="module#5" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
          <variable part="details" id="line-number#6" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
          <variable part="details" id="column-number#7" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
          <variable part="details" id="additional#8" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
          <variable-reference part="body" variable="description#3" at="4:42"/>
        </catch-clause>
      </try-catch>
      <try-catch part="operands" at="5:1">
        <declared-call part="body" function="Q{urn:example:sum}sum#1" at="5:7">
          <constant part="arguments" at="5:13">
            <atomic part="value" type="xs:integer" value="9999999999"/>
          </constant>
        </declared-call>
        <catch-clause part="catches">
          <entry part="codes" value="element(Q{http://www.w3.org/2005/xqt-errors}FORG0001)"/>
          <variable part="details" id="code#9" name="Q{http://www.w3.org/2005/xqt-errors}err:code" type="xs:QName"/>
          <variable part="details" id="description#10" name="Q{http://www.w3.org/2005/xqt-errors}err:description" type="xs:string?"/>
          <variable part="details" id="value#11" name="Q{http://www.w3.org/2005/xqt-errors}err:value" type="item()*"/>
          <variable part="details" id="module#12" name="Q{http://www.w3.org/2005/xqt-errors}err:module" type="xs:string?"/>
          <variable part="details" id="line-number#13" name="Q{http://www.w3.org/2005/xqt-errors}err:line-number" type="xs:integer?"/>
          <variable part="details" id="column-number#14" name="Q{http://www.w3.org/2005/xqt-errors}err:column-number" type="xs:integer?"/>
          <variable part="details" id="additional#15" name="Q{http://www.w3.org/2005/xqt-errors}err:additional" type="item()*"/>
          <constant part="body" at="5:48">
            <atomic part="value" type="xs:string" value="not an xs:int"/>
          </constant>
        </catch-clause>
      </try-catch>
    </sequence-of>
  </query-plan>
  <definitions>
    <any-item-type id="item()"/>
    <global-variable id="$" type="item()"/>
    <function-type id="(function(xs:integer*) as xs:long)" result="xs:long">
      <entry part="parameters" value="xs:integer*"/>
    </function-type>
    <declared-function id="Q{urn:example:sum}sum#1" name="Q{urn:example:sum}sum" type="(function(xs:integer*) as xs:long)"/>
    <kind-test id="element(*:XYWS0001)" kind="Element" local-name="XYWS0001"/>
    <kind-test id="element(Q{http://www.w3.org/2005/xqt-errors}FORG0001)" kind="Element" namespace-uri="http://www.w3.org/2005/xqt-errors" local-name="FORG0001"/>
    <serialization id="serialization"/>
  </definitions>
</plan>
