import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { fromHtml } from '../../src/model/features/delta/from-html.ts';
import { toHtml } from '../../src/model/features/delta/to-html.ts';
import { sanitizeHtml } from '../../src/server/html/sanitize.ts';

describe('the sanitiser of answers', () => {
  it('gives safe HTML back as it is written', () => {
    for (const safe of [
      '1 < 2 > 0 &eacute; & more',
      '<P ALIGN=center>One<BR/>two<br />\r\n<p>three',
      '<p class="ql-align-right"><span style="color: rgb(230, 0, 0); background-color:#ff0;">Red</span></p>',
      '<span style="font-family: &quot;Times New Roman&quot;, serif">x</span><font color=red>y</font>',
      `<a href='/a?b=1&amp;c=2&d' target="_blank" rel="noopener noreferrer" title="a > b">x</a>`,
      '<h2 id="top">Top</h2><img src="data:image/png;base64,AAAA" width=20>',
      '<ul><li>a<li>b</ul><table border="1"><tr><td>a<td>b<tr><td>c</table>',
      '<p>line'.repeat(500),
    ]) {
      assert.equal(sanitizeHtml(safe), safe);
    }
  });

  it('takes out what is unsafe, and nothing else', () => {
    for (const [dirty, clean] of [
      ['<p onclick="x()" lang=en>a</p><script>x()</script><!-- b -->', '<p lang=en>a</p>'],
      ['<a href="java&#x73;cript:x">a</a><a href="javascript&colon;x">b</a>', '<a>a</a><a>b</a>'],
      ['<a href="&#106avascript:x" data-method="delete">a</a>', '<a>a</a>'],
      ['<p style="position:fixed;color:red;background:url(/x)">a</p>', '<p style="color:red">a</p>'],
      ['<p style="background:u\\72l(/x)" class="a df-form">a</p>', '<p class="a">a</p>'],
      ['</div><b>a', '<b>a</b>'],
      ['<<x>img src=x onerror=y>', '&lt;img src=x onerror=y>'],
      ['<i title="</noscript><img>">a</i>', '<i title="&lt;/noscript&gt;&lt;img&gt;">a</i>'],
      ['a <img src="x', 'a &lt;img src="x'],
    ]) {
      assert.equal(sanitizeHtml(dirty), clean);
    }
  });

  it("leaves a Delta's HTML alone, but for an unsafe link or video", () => {
    const safe = [{ insert: 'a', attributes: { color: 'red', font: '"<b>' } }, { insert: { formula: 'x<y' } }];
    const end = { insert: '\n', attributes: { align: 'center', indent: 1 } };
    const markup = toHtml([...safe, end]);
    assert.deepEqual([sanitizeHtml(markup), fromHtml(markup)], [markup, [...safe, end]]);
    const unsafe = [{ insert: { video: 'javascript:x' } }, { insert: 'b', attributes: { link: 'javascript:x' } }];
    assert.deepEqual(fromHtml(sanitizeHtml(toHtml(unsafe))), [{ insert: 'javascript:xb\n' }]);
  });

  it('leaves no tag but allowed ones, and has nothing to do the second time', () => {
    // prettier-ignore
    const pieces = [
      '<', '>', '</', '"', "'", '=', ' ', '/', 'a', 'script', 'onload', 'href', 'title', 'javascript:', '<!--', '-->',
      '<a ', '<img ', '<p>', '<b>', '</b>',
    ];
    const allowedTag = /<\/?(a|img|p|b)( +(href|title)( *= *("[^"<]*"|'[^'<]*'|[^\s"'<>=]+))?)*[ /]*>/g;
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 30, size: 'max' }), (chosen) => {
        const clean = sanitizeHtml(chosen.join(''));
        assert.doesNotMatch(clean.replace(allowedTag, '|'), /<[a-z/!?]/);
        assert.equal(sanitizeHtml(clean), clean);
      }),
      { seed: 1, numRuns: 5000 },
    );
  });
});
