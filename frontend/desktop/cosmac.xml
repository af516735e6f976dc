<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-chip8-rom">
    <comment>CHIP-8 program</comment>
    <generic-icon name="application-x-executable"/>
    <glob pattern="*.ch8"/>
    <glob pattern="*.c8"/>
    <glob pattern="*.hc8"/>
    <glob pattern="*.c8x"/>
    <glob pattern="*.ch10"/>
    <glob pattern="*.sc8"/>
    <glob pattern="*.c8h"/>
    <glob pattern="*.c8tp"/>
    <glob pattern="*.c8tpd"/>
    <glob pattern="*.c8fpd"/>
  </mime-type>
  <!-- Other programs use .state and .replay too, so these two go by their content alone. -->
  <mime-type type="application/x-cosmac-state">
    <comment>COSMAC VIP saved state</comment>
    <magic>
      <match type="string" offset="0" value="\211VIPSAV\n"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-cosmac-recording">
    <comment>COSMAC VIP input recording</comment>
    <magic>
      <match type="string" offset="0" value="\211VIPREC\n"/>
    </magic>
  </mime-type>
</mime-info>
