/** The configuration files of a Lua project, read as data: those of lua-language-server, EmmyLua and luacheck. */
@NullMarked
package dev.tenon.luanext.config;

import org.jspecify.annotations.NullMarked;
