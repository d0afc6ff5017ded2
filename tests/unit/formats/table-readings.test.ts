import { describe, expect, test } from 'vitest';
import { read as readWithoutAsking } from '../../../src/api/commands/read';
import { open, read } from './read';

/** In these tables a bar ends a row. */
const lines = (table) => table.replaceAll('|', '\n');
const said = (table, options = {}) =>
  readWithoutAsking(Buffer.from(lines(table)), options).then(
    ({ notes }) => notes.join(' '),
    ({ message }) => `Stopped: ${message}`,
  );

const PLAIN = 'a>b:1 a>c:1 b>c:1 c>a:1';
const WEIGHTED = 'a>b:0.5 a>c:4 b>c:2 c>a:3';
const NUMBERED = '1>2:0.5 1>3:4 2>3:2 3>1:3';
const CYCLE = '1>2:0.5 2>3:4 3>1:2';
const SIGNED = 'a>b:1 b>c:-1 c>a:1';
const TWO_MODE = 'ant>owl:2 bee>jay:1 bee>owl:3 fly>jay:4';
const MIRRORED = 'a>b:1 a>c:2 a>d:4 b>a:1 b>c:3 b>d:5 c>a:2 c>b:3 c>d:6 d>a:4 d>b:5 d>c:6';

// prettier-ignore
describe('is read without a question:', () => {
  test.each([
    ['an R index', '"","V1","V2","V3"|"1","a","b",0.5|"2","a","c",4|"3","b","c",2|"4","c","a",3', WEIGHTED],
    ['an R index over numbers', '"","V1","V2","V3"|"1",1,2,0.5|"2",1,3,4|"3",2,3,2|"4",3,1,3', NUMBERED],
    ['an R index with gaps', '"","x","y"|"2","a","b"|"5","a","c"|"6","b","c"|"9","c","a"', PLAIN],
    ['write.table', '"V1" "V2"|"1" "a" "b"|"2" "a" "c"|"3" "b" "c"|"4" "c" "a"', PLAIN],
    ['write.table over numbers', '"V1" "V2"|"1" 1 2|"2" 1 3|"3" 2 3|"4" 3 1', '1>2:1 1>3:1 2>3:1 3>1:1'],
    ['a melted matrix', '"","Var1","Var2","value"|"1","a","b",0.5|"2","a","c",4|"3","b","c",2|"4","c","a",3|"5","c","c",0', WEIGHTED],
    ['R headings like the nodes\' numbers', 'X1,X2,X3|1,2,0.5|1,3,4|2,3,2|3,1,3', NUMBERED],
    ['R headings like the row numbers', '"","X1","X2","X3"|"1",1,2,0.5|"2",1,3,4|"3",2,3,2|"4",3,1,3', NUMBERED],
    ['headings like the nodes\' names', 'A,B,C|a,b,0.5|a,c,4|b,c,2|c,a,3', WEIGHTED],
    ['visual areas under R\'s headings', 'V1,V2,V3|V1,V2,0.5|V2,MT,4|MT,V1,2', 'MT>V1:2 V1>V2:0.5 V2>MT:4'],
    ['visual areas under two of them', 'V1,V2|V1,V2|V2,MT|MT,V1', 'MT>V1:1 V1>V2:1 V2>MT:1'],
    ['visual areas and a named weight', 'V1,V2,weight|V2,V1,0.5|V2,MT,4', 'V2>MT:4 V2>V1:0.5'],
    ['visual areas without a header', 'V1,V2,0.5|V2,MT,4|MT,V1,2', 'MT>V1:2 V1>V2:0.5 V2>MT:4'],
    ['a pandas index with gaps', ',0,1,2|1,1,2,0.5|4,1,3,4|5,2,3,2|9,3,1,3', NUMBERED],
    ['a small matrix by pandas', ',0,1,2|0,0,1,2|1,1,0,4|2,2,1,0', '0>1:1 0>2:2 1>0:1 1>2:4 2>0:2 2>1:1'],
    ['a small matrix with numbered nodes', ',1,2,3|1,1,2,5|2,2,3,4|3,3,1,2', '1>1:1 1>2:2 1>3:5 2>1:2 2>2:3 2>3:4 3>1:3 3>2:1 3>3:2'],
    ['letters over an empty diagonal', ',A,B,C|x,0,0.5,4|y,0,0,2|z,3,0,0', 'x>y:0.5 x>z:4 y>z:2 z>x:3'],
    ['other names over a symmetry that is no accident', ',w,x,y,z|a,0,1,2,4|b,1,0,3,5|c,2,3,0,6|d,4,5,6,0', MIRRORED],
    ['many columns of branch data and no header', ['1,2', '2,3', '3,4', '2,5', '5,6', '3,7'].map((ends, k) => `${ends},0.${k + 1},0.3,0,9,0,0,0,0,1,-360,360`).join('|'), '1>2:0.1 2>3:0.2 2>5:0.4 3>4:0.3 3>7:0.6 5>6:0.5'],
    ['areas named by words and numbers', 'MT,46|46,8|8,V1|V1,MT|46,MT|8,46|V1,8', '46>8:1 46>MT:1 8>46:1 8>V1:1 MT>46:1 V1>8:1 V1>MT:1'],
    ['node 0 in most rows', 'bus0,bus1,x|0,1,5|0,2,4|1,0,2|2,0,3', '0>1:5 0>2:4 1>0:2 2>0:3'],
    ['ids as many as the columns', 'id,eater,eaten,rate|1,1,2,0.5|2,1,3,4|3,2,3,2|4,3,1,3', NUMBERED],
    ['a remark in the first row only', 'u,v,cost,note|a,b,0.5,seen once|a,c,4,|b,c,2,|c,a,3,', WEIGHTED],
    ['groups over the headings', 'Species,,Diet,|prey,predator,share,sign|a,b,0.5,+|a,c,4,+|b,c,2,+|c,a,3,+', WEIGHTED],
    ['percentages', ',a,b,c|a,0%,50%,400%|b,0%,0%,200.0%|c,300%,0%,0%', WEIGHTED],
    ['margins of abundance', ',jay,owl,Abundance|ant,0,2,9|bee,1,3,8|fly,4,0,7|Abundance,6,5,', TWO_MODE],
    ['numbers before the names', ',2,3|1. ant,5,0|2. bee,0,1|3. fly,0,0', '1. ant>2. bee:5 2. bee>3. fly:1'],
    ['two modes that are both numbered', ',,,Aa,Bb,Cc|,,,jay,owl,tit|Order,Species,No.,1,2,3|Hy,ant,1,0,2,0|Hy,bee,2,1,3,0|Di,fly,3,4,0,0|He,bug,4,0,0,0', TWO_MODE],
    ['a melted data frame', 'index,variable,value|a,b,0.5|a,c,4|b,c,2|c,a,3', WEIGHTED],
    ['sizes on two lines', '3|4|1 2 0.5|1 3 4|2 3 2|3 1 3', NUMBERED],
    ['types of 1 and -1', 'from,to,type|a,b,1|b,c,-1|c,a,1', SIGNED],
    ['two levels of labels', 'lobe,,x,x,y|area,,a,b,c|lobe,area,,,|x,a,0,0.5,4|x,b,0,0,2|y,c,3,0,0', WEIGHTED],
    ['a column of initials and numbers', ',a,b,c,checked|a,0,0.5,4,AB|b,0,0,2,|c,3,0,0,3', WEIGHTED],
    ['numbered nodes and blanks for zeros', ',7,9,20|7,,1,2|9,,,3|20,4,,', '20>7:4 7>20:2 7>9:1 9>20:3'],
    ['a rectangle of numbered species', 'Prey,2,3,4|1,5,0,0|2,0,1,0|3,0,0,2', '1>2:5 2>3:1 3>4:2'],
    ['pandas without names',  ',0,1,2|0,a,b,0.5|1,a,c,4|2,b,c,2|3,c,a,3', WEIGHTED],
    ['pandas without names, over numbers', ',0,1,2|0,1,2,0.5|1,1,3,4|2,2,3,2|3,3,1,3', NUMBERED],
    ['pandas without names or index', '0,1|a,b|a,c|b,c|c,a', PLAIN],
    ['pandas saved twice', ',Unnamed: 0,p,q,w|0,0,a,b,0.5|1,1,a,c,4|2,2,b,c,2|3,3,c,a,3', WEIGHTED],
    ['an index and no header', '0,a,b,0.5|1,a,c,4|2,b,c,2|3,c,a,3', WEIGHTED],
    ['V1 and V2', 'V1,V2|a,b|a,c|b,c|c,a', PLAIN],
    ['resource and consumer', 'resource,consumer|a,b|a,c|b,c|c,a', PLAIN],
    ['a citation first', 'link.citation,con.taxonomy,res.taxonomy,web|Doe 2010,a,b,Bog|Doe 2010,a,c,Bog|Doe 2010,b,c,Bog|Doe 2010,c,a,Bog', PLAIN],
    ['a source that is a citation', 'prey,predator,source|a,b,Doe|a,c,Roe|b,c,Doe|c,a,Poe', PLAIN],
    ['classes beside names', 'prey_class,prey_name,pred_class,pred_name|P,a,Q,b|P,a,Q,c|Q,b,Q,c|Q,c,P,a', PLAIN],
    ['numbered buses', 'name,bus0,bus1,x|L1,1,2,0.5|L2,1,3,4|L3,2,3,2|L4,3,1,3', NUMBERED],
    ['three lines between numbered buses', 'name,bus0,bus1,x|L1,1,2,0.5|L2,2,3,4|L3,3,1,2', '1>2:0.5 2>3:4 3>1:2'],
    ['a numbered line', 'line,i,j,x|1,1,2,0.5|2,1,3,4|3,2,3,2|4,3,1,3', NUMBERED],
    ['unknown names in later columns', 'site,mass,eater,eaten|Bog,0.5,a,b|Bog,4,a,c|Fen,2,b,c|Fen,3,c,a', WEIGHTED],
    ['the weight first', '0.5,a,b|4,a,c|2,b,c|3,c,a', WEIGHTED],
    ['a repeated header', 'from,to,weight|a,b,0.5|a,c,4|from,to,weight|b,c,2|c,a,3', WEIGHTED],
    ['nodes and edges on top', '3 4|1 2 0.5|1 3 4|2 3 2|3 1 3', NUMBERED],
    ['nodes and edges over pairs', '3 4|1 2|1 3|2 3|3 1', '1>2:1 1>3:1 2>3:1 3>1:1'],
    ['the number of nodes on top', '3|1 2 0.5|1 3 4|2 3 2|3 1 3', NUMBERED],
    ['sizes over names', '3 4|a b|a c|b c|c a', PLAIN],
    ['a size over a matrix', '3|0 0.5 4|0 0 2|3 0 0', NUMBERED],
    ['a first edge that is a loop', '3 3 2|1 2 1|1 3 4|2 3 2|3 1 3', '1>2:1 1>3:4 2>3:2 3>1:3 3>3:2'],
    ['a star', '1 2 1|1 3 1|1 4 2|1 5 3|1 6 2', '1>2:1 1>3:1 1>4:2 1>5:3 1>6:2'],
    ['a chain', '1 2 3|2 3 1|3 4 2|4 5 3|5 6 2|6 7 1', '1>2:3 2>3:1 3>4:2 4>5:3 5>6:2 6>7:1'],
    ['words for signs', 'TF,target,effect|a,b,activation|b,c,Repression|c,a,activation', SIGNED],
    ['signs without a header', 'a\tb\tActivation|b\tc\tRepression|c\ta\tActivation', SIGNED],
    ['a type that is a sign', 'pre,post,type,weight|a,b,excitatory,2|b,c,inhibitory,3', 'a>b:2 b>c:-3'],
    ['numbers for signs', 'source,target,sign,weight|a,b,1,2|b,c,-1,3', 'a>b:2 b>c:-3'],
    ['numbers for signs, alone', 'source,target,sign|a,b,1|b,c,-1|c,a,1', SIGNED],
    ['a sign said twice', 'source,target,weight,sign|a,b,2,+|b,c,-3,-', 'a>b:2 b>c:-3'],
    ['a flag for inhibition', 'source,target,is_stimulation,is_inhibition|a,b,True,False|b,c,False,True|c,a,True,False', SIGNED],
    ['a sign between the ends', 'a + b|b - c|c + a', SIGNED],
    ['letters for signs', 'source,target,type|a,b,E|b,c,I|c,a,E', SIGNED],
    ['signs in brackets', 'source,target,effect|a,b,(+)|b,c,(-)|c,a,(+)', SIGNED],
    ['a flag for excitation', 'source,target,excitatory|a,b,1|b,c,0|c,a,1', SIGNED],
    ['signs after bare weights', 'a b 2 1|b c 3 -1', 'a>b:2 b>c:-3'],
    ['signs before references', 'a\tb\tActivation\t22909821|b\tc\tRepression\t17157788;23146908|c\ta\tActivation\t20549547', SIGNED],
    ['the receiving end first', 'post_type,pre_type|b,a|c,a|c,b|a,c', PLAIN],
    ['a year before numbered ends', 'Year,Reporter,Partner,Value|2019,1,2,0.5|2019,1,3,4|2019,2,3,2|2019,3,1,3|2019,3,2,1', `${NUMBERED} 3>2:1`],
    ['times before the ends', '20 a b|40 a c|40 b c|80 c a', PLAIN],
    ['a dash for no remark', 'source,target,note|a,b,-|b,c,-', 'a>b:1 b>c:1'],

    ['ids, then names', 'id,name,a,b,c|1,a,0,0.5,4|2,b,0,0,2|3,c,3,0,0', WEIGHTED],
    ['names, then ids', 'name,id,a,b,c|a,7,0,0.5,4|b,8,0,0,2|c,9,3,0,0', WEIGHTED],
    ['names, then ids as in the header', ',,7,8,9|a,7,0,0.5,4|b,8,0,0,2|c,9,3,0,0', WEIGHTED],
    ['ids and names without a header', '1,a,0,0.5,4|2,b,0,0,2|3,c,3,0,0', WEIGHTED],
    ['ids and names both ways', ',,1,2,3|,,a,b,c|1,a,0,0.5,4|2,b,0,0,2|3,c,3,0,0', WEIGHTED],
    ['names over ids', ',,a,b,c|,,1,2,3|1,a,0,0.5,4|2,b,0,0,2|3,c,3,0,0', WEIGHTED],
    ['names, then a group', 'node,group,a,b,c|a,left,0,0.5,4|b,left,0,0,2|c,right,3,0,0', WEIGHTED],
    ['remarks', ',a,b,c,Remarks|a,0,0.5,4,seen once|b,0,0,2,|c,3,0,0,see text', WEIGHTED],
    ['remarks without a heading', ',a,b,c|a,0,0.5,4,seen once|b,0,0,2|c,3,0,0', WEIGHTED],
    ['remarks beside a bare matrix', '0,0.5,4,seen once|0,0,2,|3,0,0,see text', NUMBERED],
    ['codes, then names', 'Code,Species,P,Q,R|P,a,0,0.5,4|Q,b,0,0,2|R,c,3,0,0', WEIGHTED],
    ['a trait beside the names', 'Species,Biomass,a,b,c|a,7.5,0,0.5,4|b,2,0,0,2|c,31,3,0,0', WEIGHTED],
    ['a row of remarks', ',a,b,c|a,0,0.5,4|b,0,0,2|c,3,0,0|Notes,,rare,', WEIGHTED],
    ['sums without a name', ',a,b,c|a,0,0.5,4|b,0,0,2|c,3,0,0|,3,0.5,6', WEIGHTED],
    ['a footnote', ',a,b,c|a,0,0.5,4|b,0,0,2|c,3,0,0||Source: our survey', WEIGHTED],
    ['a diet table', ',Prey \\ predator,2,3,4,5|1,a,1,0.5,0,0|2,b,0,0.5,0,0|3,c,0,0,1,0|4,d,0,0,0,1|5,e,0,0,0,0|,Sum,1,1,1,1|,(1 - Sum),0,0,0,0', 'a>b:1 a>c:0.5 b>c:0.5 c>d:1 d>e:1'],
    ['margins by pandas', 'prey,jay,owl,All|ant,0,2,2|bee,1,3,4|fly,4,0,4|All,5,5,10', TWO_MODE],
    ['two modes', 'Insect,jay,owl|ant,0,2|bee,1,3|fly,4,0', TWO_MODE],
    ['two modes with blanks', ',jay,owl|ant,,2|bee,1,3|fly,4,', TWO_MODE],
    ['two modes by write.table', '"jay" "owl"|"ant" 0 2|"bee" 1 3|"fly" 4 0', TWO_MODE],
    ['two modes with ids', 'No,Insect,jay,owl|1,ant,0,2|2,bee,1,3|3,fly,4,0', TWO_MODE],
    ['two modes, numbered across', 'Plant,1,2,3|ant,0,2,0|bee,1,0,0|fly,0,0,4|gnat,0,1,0', 'ant>2:2 bee>1:1 fly>3:4 gnat>2:1'],
    ['two modes under their families', ',,Corvidae,Corvidae|,,jay,owl|Pests,ant,0,2|Guests,bee,1,3|Pests,fly,4,0', TWO_MODE],
    ['a citation, a site and a numbered predator', '"Doe, J. (1990)",,,|Bog,jay,17,owl|ant,0,1,0|bee,1,0,0|fly,0,0,1|jay,0,0,1', 'ant>17:1 bee>jay:1 fly>owl:1 jay>owl:1'],
    ['a slip in a rectangle', ',Gamarus,pike,gull|weed,1,0,0|Gammarus,0,2,0|pike,0,0,3|worm,0,4,0', 'Gammarus>pike:2 pike>gull:3 weed>Gammarus:1 worm>pike:4'],
    ['micro and macro', ',macrofauna,pike|microfauna,1,0|weed,2,0|pike,0,3', 'microfauna>macrofauna:1 pike>pike:3 weed>macrofauna:2'],
    ['ticks', ',a,b,c|a,,x,x|b,,,x|c,x,,', PLAIN],
    ['names as R mangles them', '"","Sea.snail","Gull"|"Weed",1,0|"Sea snail",0,2|"Worm",0,3', 'Sea snail>Gull:2 Weed>Sea snail:1 Worm>Gull:3'],
    ['a slip of the pen', ',gull,Gamarus,weed|weed,0,1,0|Gammarus,2,0,0|gull,0,0,0', 'Gammarus>gull:2 weed>Gammarus:1'],
    ['abbreviations across', ',Wd,Snl,Gl|Weed,1,1,0|Snail,0,0,2|Gull,0,0,0', 'Snail>Gull:2 Weed>Snail:1 Weed>Weed:1'],
    ['a prey named twice', ',jay,owl|fly,1,0|fly,0,2|jay,0,3', 'fly>jay:1 fly>owl:2 jay>owl:3'],
    ['an upper half of NaN', 'NaN,NaN,NaN,NaN|1,NaN,NaN,NaN|2,3,NaN,NaN|4,5,6,NaN', MIRRORED.replace(/[a-d]/g, (name) => `${'_abcd'.indexOf(name)}`)],
    ['a lower half of dashes', ',a,b,c,d|a,0,1,2,4|b,-,0,3,5|c,-,-,0,6|d,-,-,-,0', MIRRORED],
    ['a lower half, the rest left off', ',a,b,c,d|a,0|b,1,0|c,2,3,0|d,4,5,6,0', MIRRORED],
    ['a lower half under empty cells', ',a,b,c,d|a,,,,|b,1,,,|c,2,3,,|d,4,5,6,', MIRRORED],
    ['a lower half as journals print it', 'Variable,1,2,3|a,—,,|b,1,—,|c,2,3,—|d,4,5,6', MIRRORED],
    ['a lower half beside names', 'a|b 1|c 2 3|d 4 5 6', MIRRORED],
    ['the same in words', 'a b c d|a 0|b 1 0|c 2 3 0|d 4 5 6 0', MIRRORED],
    ['distances as R prints them', '  a b c|b 1|c 2 3|d 4 5 6', MIRRORED],
    ['an upper half, the rest left off', 'a b c d|0 1 2 4|0 3 5|0 6|0', MIRRORED],
  ])('%s', async (_, table, edges) => {
    expect(await read(lines(table))).toMatchObject({ edges, guesses: [] });
  });
});

// prettier-ignore
describe('stops, and names the option that gets it in:', () => {
  test.each([
    ['words on top', 'Fresser,Beute|a,b|a,c|b,c|c,a', { header: 'yes' }, PLAIN],
    ['three columns of nodes', 'k,p,q,r|0.5,c,a,b|4.5,b,a,c|2.5,a,b,c|3.5,b,c,a', { sourceField: 'q', targetField: 'r', weightField: 'none' }, PLAIN],
    ['pandas\' numbers over an edge list', '0,1,2|1,2,0.5|1,3,4.0|2,3,2.0|3,1,3.0', { header: 'yes' }, NUMBERED],
    ['row numbers among numbers', '1 1 2|2 1 3|3 2 3|4 3 1|5 2 1|6 3 2', { sourceField: '2', targetField: '3' }, '1>2:1 1>3:1 2>1:1 2>3:1 3>1:1 3>2:1'],
    ['three edges by pandas', ',0,1,2|0,1,2,0.5|1,2,3,4|2,3,1,2', { table: 'edges' }, CYCLE],
    ['three edges by R', '"","X1","X2","X3"|"1",1,2,0.5|"2",2,3,4|"3",3,1,2', { table: 'edges' }, CYCLE],
    ['three edges in four columns', ',eater,eaten,weight,n|0,1,2,0.5,7|1,2,3,4,9|2,3,1,2,8', { table: 'edges' }, CYCLE],
    ['four edges in four columns', ',eater,eaten,weight,n|0,1,2,0.5,1|1,1,3,4,3|2,2,3,2,2|3,3,1,3,2', { table: 'edges' }, NUMBERED],
    ['four edges, an index and no header', '1,1,2,0.5|2,1,3,4|3,2,3,2|4,3,1,3', { table: 'edges', sourceField: '2', targetField: '3' }, NUMBERED],
    ['as many branches as columns', '1,2,0.1,7,0|2,3,0.2,7,0|2,4,0.3,7,0|4,5,0.4,7,0|3,5,0.5,7,0', { table: 'edges' }, '1>2:0.1 2>3:0.2 2>4:0.3 3>5:0.5 4>5:0.4'],
    ['R\'s headings or two visual areas', 'V1,V2|V2,V4|V1,MT', { header: 'yes' }, 'V1>MT:1 V2>V4:1'],
    ['two modes with an empty diagonal', ',jay,owl,tit|ant,0,2,1|bee,1,0,0|fly,4,0,0', { align: 'label' }, 'ant>owl:2 ant>tit:1 bee>jay:1 fly>jay:4'],
    ['two modes that happen to be symmetric', ',jay,owl,tit|ant,0,1,1|bee,1,0,0|fly,1,0,0', { align: 'label' }, 'ant>owl:1 ant>tit:1 bee>jay:1 fly>jay:1'],
    ['a size or an edge', '4 3|1 2|2 3|3 4', { firstRow: '2' }, '1>2:1 2>3:1 3>4:1'],
    ['words for weights', 'from,to,weight,grams|a,b,heavy,9|b,c,light,2', { weightField: 'grams' }, 'a>b:9 b>c:2'],
    ['a missing weight', 'from,to,weight|a,b,2|b,c,NA', { missing: 'zero' }, 'a>b:2'],
    ['an error for a node', 'from,to|a,b|#REF!,c', { missing: 'zero' }, 'a>b:1'],
    ['an extra cell', 'from,to|a,b|b,c,seen once', { ignoreFields: 'column 3' }, 'a>b:1 b>c:1'],
    ['a short row', ',a,b,c|a,0,0.5,4|b,0,0,2|c,3', { missing: 'zero' }, WEIGHTED],
    ['an infinity in a literal', '[Inf 1; 2 Inf]', { missing: 'zero' }, '1>2:1 2>1:2'],
    ['another name across', ',a,bee,c|a,0,0.5,4|wasp,0,1,2|c,3,0,0', { align: 'position' }, 'a>c:4 a>wasp:0.5 c>a:3 wasp>c:2 wasp>wasp:1'],
    ['two modes of one size', ',jay,owl|ant,1,2|bee,0,3', { align: 'label' }, 'ant>jay:1 ant>owl:2 bee>owl:3'],
    ['a bare rectangle', '0,1,0,0,1|1,0,0,0,0', { align: 'label' }, 'R1>C2:1 R1>C5:1 R2>C1:1'],
  ])('%s', async (_, table, options, edges) => {
    expect(await said(table)).toMatch(new RegExp(`^Stopped: .*the option ${Object.keys(options)[0]} `));
    expect(await read(lines(table), options)).toMatchObject({ edges, guesses: [] });
  });
});

test.each([
  ['hub,a|hub,b|hub,c|hub,d', {}, '"hub" is the source of every edge'],
  ['prey,predator|a,b|b,c', { header: 'no' }, 'look like headings'],
  ['1,a|2,b|3,a|4,b|5,a', {}, 'like row numbers'],
  ['1,2,4|2,3,4|3,4,2|4,2,3', {}, 'may only number the rows'],
  ['1,1,2,0.5|2,1,3,4|3,2,3,2|4,3,1,3', { table: 'edges' }, 'Stopped: The edges could run'],
  ['node1,node2|node2,node3|node3,node1', {}, 'is read as data'],
  ['1,2,5,7,0,9|2,3,5,7,0,9|3,1,4,7,0,9', {}, 'the option table matrix|edges'],
  ['version https://git-lfs.github.com/spec/v1|oid sha256:a9|size 304', {}, 'Git LFS pointer'],
  ['from,to,site|a,b,Bog|b,c,Fen', {}, 'Not used: "site"'],
  ['from,to|a,b|NA,a', {}, '"NA" is read as the name of a node'],
  ['from,to,effect|a,b,+|b,c,-|c,a,unknown', {}, '1 edge has no known sign ("unknown")'],
  [',Gamarus,gull|weed,1,0|Gammarus,0,1|worm,0,1', {}, 'spelt almost alike'],
  ['name,x,y,z|a,1,5,3|b,2,7,1|c,4,2,9|d,3,3,3|e,8,1,2', {}, 'Stopped: The table could be'],
  [
    ',Gamarus,pike|weed,1,0|Gammarus,0,2|pike,0,0',
    {},
    'kept apart. Choose with the option align label',
  ],
  [',Gamarus,pike|weed,1,0|Gammarus,0,2|pike,0,0', { align: 'label' }, 'read as two nodes'],
  ['from,to,sign|a,b,up|b,c,odd', {}, 'no known sign ("odd")'],
  ['#WERT!;1|2;0', {}, 'Stopped: Line 1, column 1: "#WERT!"'],
  ['#####,1|2,0', {}, 'Stopped: Line 1, column 1: "#####"'],
  ['from,to|a,b', { sourceField: 'start' }, 'no column "start". It has "from", "to"'],
])('%j with %j is not passed over in silence', async (table, options, words) => {
  expect(await said(table, options)).toContain(words);
});

test.each([
  ['Predator', 'Prey'],
  ['consumer', 'resource'],
  ['con.taxonomy', 'res.taxonomy'],
])('edges from %s to %s are said to run against the flow of energy', async (eater, eaten) => {
  const table = `${eater},${eaten}|b,a|c,a|c,b`;
  expect((await read(lines(table))).edges).toBe('b>a:1 c>a:1 c>b:1');
  expect(await said(table)).toMatch(
    /energy flows the other way. Choose with the option sourceField/,
  );
  expect((await read(lines(table), { sourceField: eaten })).edges).toBe('a>b:1 a>c:1 b>c:1');
  expect(await said(table, { sourceField: eaten })).not.toContain('energy');
  expect(await said(`${eaten},${eater}|a,b|a,c|b,c`)).not.toContain('energy');
});

test('only some types of edge can be kept, on the same nodes', async () => {
  const table = 'pre,post,type,synapses|a,b,chemical,2|a,b,electrical,3|b,c,electrical,4';
  expect(await said(table)).toContain('the option keep chemical|electrical');
  for (const keep of ['chemical', 'type=Chemical']) {
    expect(await read(lines(table), { keep })).toMatchObject({ edges: 'a>b:2', names: [...'abc'] });
  }
  expect((await read(lines(table), { keep: 'chemical, electrical' })).edges).toBe('a>b:5 b>c:4');
  expect(await said(table, { keep: 'type=gap' })).toContain('No edge has the type "gap"');
});

test('a type that first appears past the sampled rows is offered too', async () => {
  const table = `pre,post,type|${'a,b,chemical|'.repeat(2200)}b,c,gap`;
  expect((await read(lines(table), { keep: 'gap' })).edges).toBe('b>c:1');
});

test('a size line declares the nodes without edges', async () => {
  expect((await read(lines('5 5 3|1 2 1|2 3 1|3 1 1'))).names).toEqual([...'12345']);
});

test('every column of a matrix can be given another role', async () => {
  const table = lines('code,name,a,b,mass|a,Ant,0,1,7|b,Bee,2,0,8');
  const options = { labelField: 'name', ignoreFields: 'code,mass' };
  expect((await read(table, options)).edges).toBe('Ant>Bee:1 Bee>Ant:2');
  expect((await open(table, options)).grid.roles.join()).toBe('ignore,label,weight,weight,ignore');
});

test('the grid rounds a long number, and keeps its exponent', async () => {
  const { grid } = await open('a b 1.250000000000000000e-03\nb c 2.000000000000000000e+00');
  expect(grid.rows.map(({ cells }) => cells[2])).toEqual(['0.00125', '2']);
});

test('a refused table still has its grid', async () => {
  const { ok, grid } = await open(lines('Survey||from,to,weight|a,b,heavy'));
  expect([ok, grid.roles]).toEqual([false, ['source', 'target', 'weight']]);
  expect(grid.rows.map(({ line, use }) => `${line} ${use}`)).toEqual([
    '1 skipped',
    '3 header',
    '4 data',
  ]);
});
