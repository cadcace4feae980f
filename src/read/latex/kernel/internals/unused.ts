// LaTeX builds pages, tables, headings and fonts with these, and Sidehead in its own way. They are
// defined, so that a package can copy or extend one, but Sidehead's commands do not call them.

export const UNUSED_INTERNALS = `@makecol @outputpage @outputdblcol @opcol @doclearpage @topnewpage
  @combinefloats @combinedblfloats @makefcolumn @tryfcolumn @xtryfc @ytryfc @ztryfc @vtryfc
  @startcolumn @startdblcolumn @makespecialcolbox @specialoutput @reinserts @emptycol @addtocurcol
  @addtonextcol @addtodblcol @addtobot @addtotoporbot @addmarginpar @scolelt @sdblcolelt @cflt @cflb
  @comflelt @comdblflelt @next @bitor @endfloatbox @savemarbox @xmpar @ympar @xympar @thehead @thefoot

  @sect @ssect @xsect @part @spart @trivlist @donoparitem @mklab @caption @citex @bibitem
  @lbibitem @xnthm @ynthm @othm @nthm @wrindex @index @wrglossary @markright

  @array @tabarray @tabular @arraycr @xarraycr @argarraycr @xargarraycr @yargarraycr @tabularcr
  @xtabularcr @argtabularcr @mkpream @addtopreamble @addamp @arstrut @startpbox @endpbox @@startpbox
  @@endpbox @tabclassz @tabclassiv @tabacol @arrayclassz @arrayclassiv @arrayacol @arrayrule @classi
  @classii @classv @testpach @acolampacol @ampacol @expast @xexpast @xhline @cline @preamerr
  @eqncr @@eqncr @seqncr @xeqncr r@@t mathsm@sh makesm@sh finsm@sh finph@nt mathph@nt prim@s pr@m@s

  define@newfont extract@font wrong@fontshape getanddefine@fonts select@group use@mathgroup
  document@select@group split@name add@accent @text@composite @text@composite@x set@mathaccent
  set@mathchar set@mathsymbol set@mathdelimiter new@symbolfont do@subst@correction
  UTFviii@two@octets UTFviii@three@octets UTFviii@four@octets`;
