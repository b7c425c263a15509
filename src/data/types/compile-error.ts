/**
 * A type that no argument fits, so that the compiler prints `Message`. It is an object because a bare string would
 * collapse to `never` when it is intersected with the argument's own type.
 */
export type CompileError<Message extends string> = { readonly compileError: Message };
